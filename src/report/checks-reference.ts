import type { Check } from '../checks/check';
import { CHECKS } from '../checks/registry';
import { flowYaml } from './policy';

/** docs/checks.md, which the build writes from the registry and the levels in `init`'s policy. */
export function checksReference(starterLevels: Readonly<Record<string, string>>): string {
  const row = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const optionRows = ({ id, options }: Check): string[] =>
    Object.entries(options).map(([key, option]) =>
      row([
        `\`${id}\``,
        `\`${key}\``,
        option.default === undefined ? '' : `\`${flowYaml(option.default)}\``,
        option.description,
      ]),
    );
  return [
    '<!-- Written by `npm run bundle` from src/checks. -->',
    '',
    '# Checks',
    '',
    'Each check has a default level, and the policy that `init` writes raises some of them. You can set the',
    '`level` and the `events` of any check in [the policy](policy.md). A check that cannot reach an answer',
    'says so, at its own level.',
    '',
    row(['Check', 'Default', 'After `init`', 'Events', 'Speaks when']),
    row(['---', '---', '---', '---', '---']),
    ...CHECKS.map(({ id, level, events, summary }) =>
      row([`\`${id}\``, level, starterLevels[id] ?? level, events.join(', '), summary]),
    ),
    '',
    '## Options',
    '',
    row(['Check', 'Option', 'Default', 'Meaning']),
    row(['---', '---', '---', '---']),
    ...CHECKS.flatMap(optionRows),
    '',
  ].join('\n');
}
