import type { Place, Plan } from '../install/plan';
import { planOutput } from '../report/plan';
import type { Arguments } from './arguments';
import { EXIT, type ExitCode } from './command';
import { print } from './print';

export async function carryOut(
  args: Arguments,
  plan: Plan<Place>,
  closing: string,
): Promise<ExitCode> {
  const dryRun = args.has('dry-run');
  if (!dryRun) await plan.apply();
  print(args, planOutput({ changes: plan.descriptions, notes: plan.allNotes, dryRun }, closing));
  return EXIT.passed;
}
