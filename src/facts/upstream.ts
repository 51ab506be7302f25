import { HEADS } from '../git/ref-names';
import { upstreamOf } from '../git/remotes';
import { type RemoteBranch } from '../model/remote-branch';
import { asksRemote, defineFact } from './context';
import { asItIsNow, asLastFetched } from './remote-branch';

export interface Upstream extends RemoteBranch {
  /** The local branch that follows it, and that branch's commit. */
  branch: string;
  localTip: string;
  /** False where it is known, without counting, that there is nothing to merge. */
  mayHaveNews: boolean;
}

export const upstream = defineFact(async (context): Promise<Upstream | undefined> => {
  const { repo, event } = context;
  const target = upstreamOf(repo.config, event.branch);
  if (!target || event.branch === undefined) return undefined;
  const [local, remoteBranch] = await Promise.all([
    repo.readRef(HEADS + event.branch),
    asksRemote(context)
      ? asItIsNow(context, target, context.mayFetch(target.ref))
      : asLastFetched(repo, target),
  ]);
  if (!local) return undefined;
  const mayHaveNews = asksRemote(context) || !local.hasAllOfUpstream;
  return { ...remoteBranch, branch: event.branch, localTip: local.sha, mayHaveNews };
});
