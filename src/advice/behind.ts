import { lastKnownTip } from '../facts/remote-branch';
import type { Repository } from '../git/repository';
import { cannotTell, isMerelyBehind, type Verdict } from '../lease/verdict';
import type { Observation } from '../model/finding';
import { isSameWork, keepHints } from './keep-hints';
import { neverHad, pronoun } from './words';

/** The commonest refusal. Git calls the hook before it would itself say "fetch first". */
export async function behind(repo: Repository, verdict: Verdict): Promise<Observation | undefined> {
  const { update, divergence, lost } = verdict;
  const source = divergence?.reflogs.source;
  if (!divergence || source === undefined || cannotTell(verdict)) return undefined;
  if (!isMerelyBehind(verdict) || !isSameWork(repo, verdict, source)) return undefined;
  const commits = lost.length > 0 ? lost : divergence.dropped;
  if (commits.length === 0) return undefined;
  const hasFetched = (await lastKnownTip(repo, update)) === update.oldTip;
  return {
    ref: update.ref,
    message: `${update.label} has ${neverHad(commits)}: ${hasFetched ? 'catch up' : 'fetch'} first`,
    commits,
    hints: await keepHints(repo, verdict, pronoun(commits)),
    covers: ['commits-to-push', 'stale-fetch', 'force-push-lease'],
  };
}
