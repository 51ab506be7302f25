// An approval is spent once the ref has left that tip. A hook cannot see whether its push lands, so
// each use is noted, and a later push looks for signs that it did.
import { isPush, readReflogs } from '../git/refs/reflog';
import { trackingRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import {
  approvedIds,
  readApproval,
  withdrawApprovals,
  writeApproval,
  type Use,
} from '../state/approvals';
import { present } from '../support/collections';

export async function approvedAmong(
  repo: Repository,
  updates: readonly Update[],
): Promise<Set<Update>> {
  const uses = await usesBy(repo, updates);
  const approved = [...uses].filter(([{ before = '' }, next]) =>
    readApproval(repo, before)?.uses.every(
      (use) => !isOfSameRef(use, next) || use.pushes === next.pushes,
    ),
  );
  return new Set(approved.map(([update]) => update));
}

/** Notes the approvals that a push uses, and withdraws those whose ref it finds at another tip. */
export async function settleApprovals(
  repo: Repository,
  updates: readonly Update[],
  passes: boolean,
): Promise<void> {
  const hasLeft = (sha: string, use: Use): boolean =>
    updates.some(
      ({ remote, ref, before }) =>
        isOfSameRef(use, { remote: remote.label, ref }) && before !== sha,
    );
  const spent = approvedIds(repo).filter((sha) =>
    readApproval(repo, sha)?.uses.some((use) => hasLeft(sha, use)),
  );
  withdrawApprovals(repo, spent);
  for (const [{ before = '' }, use] of passes ? await usesBy(repo, updates) : []) {
    const approval = readApproval(repo, before);
    if (approval && !approval.uses.some((earlier) => isOfSameRef(earlier, use))) {
      writeApproval(repo, before, { ...approval, uses: [...approval.uses, use] });
    }
  }
}

async function usesBy(repo: Repository, updates: readonly Update[]): Promise<Map<Update, Use>> {
  const trackingOf = ({ remote, ref }: Update): string | undefined => trackingRef(remote, ref);
  const using = updates.filter(({ before }) => before !== undefined && readApproval(repo, before));
  const logs = await readReflogs(repo.git, present(using.map(trackingOf)));
  return new Map(
    using.map((update) => {
      const pushes = logs.get(trackingOf(update) ?? '')?.filter(isPush).length ?? 0;
      return [update, { remote: update.remote.label, ref: update.ref, pushes }];
    }),
  );
}

function isOfSameRef(use: Use, other: Omit<Use, 'pushes'>): boolean {
  return use.remote === other.remote && use.ref === other.ref;
}
