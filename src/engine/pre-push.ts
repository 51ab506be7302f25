import { asMirrorPush } from '../events/mirror-push';
import type { Context } from '../facts/context';
import { updates } from '../facts/updates';
import type { Report } from '../model/finding';
import { overwrites } from '../model/update';
import { approvedIds } from '../state/approvals';
import { runPolicy, type RunOptions } from './run';

/** Runs the policy on a push that is under way, and keeps the records that go with its verdict. */
export async function judgePush(context: Context, options: RunOptions): Promise<Report> {
  const mirror = await asMirrorPush(context, context.event);
  if (!mirror) return judge(context, options);
  const { withMirrorHints } = await import('../advice/mirror-hints');
  return withMirrorHints(await judge({ ...context, event: mirror }, options), mirror.push);
}

async function judge(context: Context, options: RunOptions): Promise<Report> {
  const report = await runPolicy(context, options);
  if (approvedIds(context.repo).length > 0) {
    const { settleApprovals } = await import('../lease/approvals');
    // In a read-only Git directory an approval can only run out.
    await settleApprovals(context.repo, await updates(context), report.ok).catch(() => undefined);
  }
  if (!report.ok || !(await updates(context)).some(overwrites)) return report;
  const { saveOverwrittenTips } = await import('./rescue');
  return { ...report, notes: [...report.notes, ...(await saveOverwrittenTips(context))] };
}
