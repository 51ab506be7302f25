import { lastKnownTip } from '../facts/remote-branch';
import type { Repository } from '../git/repository';
import { cannotTell, isMerelyBehind, type Verdict } from '../lease/verdict';
import type { Observation } from '../model/finding';
import type { Update } from '../model/update';
import { isSameWork, keepHints } from './keep-hints';
import { neverHad, pronoun } from './words';

/** The commonest refusal. Git calls the hook before it would itself say "fetch first". */
export async function behind(repo: Repository, verdict: Verdict): Promise<Observation | undefined> {
  const { update, survey, lost } = verdict;
  const source = survey?.memory.source;
  if (!survey || source === undefined || cannotTell(verdict)) return undefined;
  if (!isMerelyBehind(verdict) || !isSameWork(repo, verdict, source)) return undefined;
  const commits = lost.length > 0 ? lost : survey.dropped;
  if (commits.length === 0) return undefined;
  return {
    ref: update.ref,
    message: `${update.label} has ${neverHad(commits)}: ${await nextStep(repo, update)}`,
    commits,
    hints: await keepHints(repo, verdict, pronoun(commits)),
    covers: ['commits-to-push', 'stale-fetch', 'force-push-lease'],
  };
}

/** Git's own words, "fetch first", would only puzzle someone who has fetched. */
export async function nextStep(repo: Repository, update: Update): Promise<string> {
  const hasFetched = (await lastKnownTip(repo, update)) === update.oldTip;
  return hasFetched ? 'catch up first' : 'fetch first';
}
