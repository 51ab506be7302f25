import type { Repository } from '../git/repository';
import { runAttached } from '../git/run/process';
import { render, type Output } from '../report/output';
import { styleFor } from '../report/style';
import type { Arguments } from './arguments';
import { outputChoices, print } from './print';

/** Prints through Git's pager on a terminal, and plainly anywhere else. */
export async function page(args: Arguments, { git }: Repository, output: Output): Promise<void> {
  const { format, color } = outputChoices(args);
  const wanted = process.stdout.isTTY && format === 'text' && !args.has('no-pager');
  const pager = wanted ? await git.text(['var', 'GIT_PAGER']) : 'cat';
  if (pager !== 'cat' && pager !== '') {
    // Ctrl-C belongs to the pager.
    process.on('SIGINT', () => undefined);
    // As an alias, the pager's command line gets Git's own shell, on Windows too.
    const exitCode = await runAttached(
      'git',
      ['-c', `alias.gitpeek-pager=!${pager}\n`, 'gitpeek-pager'],
      {
        input: render(output, format, styleFor(process.stdout, color)),
        env: { LESS: process.env.LESS ?? 'FRX', LV: process.env.LV ?? '-c' },
      },
    );
    const couldNotStart = exitCode === 126 || exitCode === 127;
    if (!couldNotStart) return;
  }
  print(args, output);
}
