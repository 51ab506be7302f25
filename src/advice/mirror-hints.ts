import { describeRef } from '../git/remote/remotes';
import { withoutCredentials } from '../git/remote/urls';
import type { Push } from '../model/event';
import type { Finding, Report } from '../model/finding';
import { someOf } from '../support/words';

/**
 * Explains the refused deletions of a mirror push, which the user never named. Setting the commits
 * aside on the remote is no help, since the next mirror push deletes that branch too.
 */
export function withMirrorHints(report: Report, { remote, requests }: Push): Report {
  const deleted = new Set(requests.filter(({ after }) => !after).map(({ ref }) => ref));
  const isRefused = ({ ref = '', level }: Finding): boolean =>
    level === 'error' && deleted.has(ref);
  const refused = new Set(report.findings.filter(isRefused).map(({ ref = '' }) => ref));
  if (refused.size === 0) return report;

  const findings = report.findings.map((finding) => {
    if (!isRefused(finding)) return finding;
    const { ref = '', hints } = finding;
    const fetch = ['git', 'fetch', withoutCredentials(remote.address), `${ref}:${ref}`];
    const keep = { label: 'keep it as a local branch', steps: [fetch], thenPush: true };
    return { ...finding, hints: [keep, ...hints.filter(({ overrides }) => overrides)] };
  });
  const labels = someOf([...refused].map((ref) => describeRef(remote, ref)));
  const note = `A mirror push deletes every ref that this clone lacks, such as ${labels}.`;
  return { ...report, findings, notes: [...report.notes, note] };
}
