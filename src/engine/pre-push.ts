import type { Context } from '../facts/context';
import type { Report } from '../model/finding';
import { saveOverwrittenTips } from './rescue';
import { runPolicy, type RunOptions } from './run';

/** Runs the policy on a push that is under way, and keeps the records that go with its verdict. */
export async function judgePush(context: Context, options: RunOptions): Promise<Report> {
  const report = await runPolicy(context, options);
  const notes = report.ok ? await saveOverwrittenTips(context) : [];
  return { ...report, notes: [...report.notes, ...notes] };
}
