import { missingObjects, peelToCommits } from '../git/objects/cat-file';
import { branchOf } from '../git/refs/names';
import type { Remote } from '../git/remote/remotes';
import type { Git } from '../git/run/runner';
import type { RefRequest } from '../model/event';
import type { ResolvedRequest } from '../model/update';
import { present, unique } from '../support/collections';
import { defineFact, type Context } from './context';
import { lastKnownTip } from './remote-branch';

/** The commits on both sides of each ref of the push, downloaded where they are new to us. */
export const resolvedRequests = defineFact(async (context): Promise<ResolvedRequest[]> => {
  const { repo, event, network } = context;
  if (!event.push) return [];
  const { remote, requests } = event.push;
  if (await areKnownCommits(context, remote, requests)) {
    return requests.map((request) => ({
      ...request,
      oldTip: request.before,
      newTip: request.after,
    }));
  }

  const known = await resolve(repo.git, requests, 'fetch-missing is off');
  const missing = known.filter(
    ({ ref, failure }) => failure !== undefined && context.mayFetch(ref),
  );
  if (missing.length === 0) return known;
  const { failure } = await network.fetchObjects(
    remote.address,
    unique(present(missing.map(({ before }) => before))),
  );
  const fetched = await resolve(repo.git, requests, failure ?? 'the remote did not send it');
  return fetched.map((request, index) =>
    context.mayFetch(request.ref) ? request : (known[index] ?? request),
  );
});

/** In an ordinary push both ids are the tips of branches here, and so are commits that we have. */
async function areKnownCommits(
  { repo }: Context,
  remote: Remote,
  requests: readonly RefRequest[],
): Promise<boolean> {
  const isBetweenBranches = ({ ref, source = '' }: RefRequest): boolean =>
    branchOf(ref) !== undefined && /^(HEAD|refs\/heads\/[^~^:{]+)$/.test(source);
  if (!requests.every(isBetweenBranches)) return false;
  const known = await Promise.all(requests.map(({ ref }) => lastKnownTip(repo, { remote, ref })));
  return requests.every(({ before }, index) => before === undefined || before === known[index]);
}

async function resolve(
  git: Git,
  requests: readonly RefRequest[],
  whyMissing: string,
): Promise<ResolvedRequest[]> {
  const [commits, missing] = await Promise.all([
    peelToCommits(git, unique(present(requests.flatMap(({ before, after }) => [before, after])))),
    missingObjects(git, unique(present(requests.map(({ before }) => before)))),
  ]);
  const lacking = new Set<string | undefined>(missing);
  return requests.map((request) => {
    const { before, after } = request;
    const newTip = after && commits.get(after);
    return lacking.has(before)
      ? { ...request, newTip, failure: whyMissing }
      : { ...request, newTip, oldTip: before && commits.get(before) };
  });
}
