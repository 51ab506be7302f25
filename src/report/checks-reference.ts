import type { Check } from '../checks/check';
import { CHECKS } from '../checks/registry';
import { flowYaml } from './policy';

/** docs/checks.md, which the build writes from the registry. */
export function checksReference(): string {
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
    'Every check takes `level` and `events`; see [the policy](policy.md). One that cannot reach an',
    'answer says so, at its own level.',
    '',
    row(['Check', 'Level', 'Events', 'Speaks when']),
    row(['---', '---', '---', '---']),
    ...CHECKS.map(({ id, level, events, summary }) =>
      row([`\`${id}\``, level, events.join(', '), summary]),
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
