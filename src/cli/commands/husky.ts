import { resolve, sep } from 'node:path';
import { planInstallStep } from '../../install/install-step';
import { openWorkTree } from '../../install/work-tree';
import { inert } from '../../report/safe';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { write } from '../streams';

export async function run(_: Arguments, [folder = '.husky']: readonly string[]): Promise<ExitCode> {
  // Installed as someone's dependency, a project has no business with their hooks.
  const isDependency = process.cwd().split(sep).includes('node_modules');
  if (process.env.HUSKY === '0' || isDependency) return EXIT.passed;
  const plan = await planInstallStep(await openWorkTree(), resolve(folder));
  await plan.apply();
  for (const note of plan.allNotes) write('stderr', `gitpeek-check: ${inert(note)}\n`);
  return EXIT.passed;
}
