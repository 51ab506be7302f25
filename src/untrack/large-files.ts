// Takes the files that `large-files` reports out of unpublished commits. No file on disk is touched.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { largeFiles } from '../checks/large-files';
import { createContext } from '../engine/context';
import type { Session } from '../facts/context';
import { oversizedFiles, withoutIgnored, type OversizedFile } from '../facts/oversized-files';
import { lastKnownTip } from '../facts/remote-branch';
import { updates } from '../facts/updates';
import { usualRemote } from '../facts/upstream';
import { listCommits } from '../git/history/commits';
import { Graph } from '../git/history/graph';
import { withoutFiles } from '../git/objects/filter-commits';
import type { ListedFile } from '../git/objects/ls-tree';
import { currentBranch } from '../git/refs/lookup';
import { branchOf, HEADS, shortRef, TAGS } from '../git/refs/names';
import { findPushRemote, trackingGlob, type Remote } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { requireNoOperation, requireNotRebased } from '../git/work-tree/operations';
import { checkoutChanges, stagedPaths } from '../git/work-tree/uncommitted';
import { setIndexEntries } from '../git/work-tree/update-index';
import type { RefRequest } from '../model/event';
import { groupBy, present, unique } from '../support/collections';
import { UserError } from '../support/errors';
import { shortId } from '../support/words';

export interface Untracked {
  files: OversizedFile[];
  branches: MovedBranch[];
  /** The other local branches and tags that still hold one of the files. */
  stillOn: string[];
}

interface MovedBranch {
  name: string;
  before: string;
  after: string;
}

type BranchPush = RefRequest & { source: string; after: string };

/** Each of `refspecs` is `<branch>` or `<branch>:<remote branch>`, as for `git push`. */
export async function untrackLargeFiles(
  session: Session,
  refspecs: readonly string[],
  remoteName: string | undefined,
): Promise<Untracked> {
  const { repo, policy } = session;
  await requireNoOperation(repo);
  const { remote, requests } = await pushOf(session, refspecs, remoteName);
  const context = createContext(session, {
    name: 'manual',
    branch: branchOf(requests[0]?.source ?? ''),
    push: { remote, requests },
  });
  const pushed = await updates(context);
  const found = await Promise.all(
    pushed.map(async (update) => {
      const limit = policy.settings(largeFiles, branchOf(update.ref));
      return { files: await oversizedFiles(context, [update], limit), ignore: limit.ignore };
    }),
  );
  const byId = groupBy(
    found.flatMap(({ files }) => files),
    ({ id }) => id,
  );
  const files = present([...byId.values()].map(([first]) => first));
  if (files.length === 0) return { files, branches: [], stillOn: [] };

  const unpublished = await listCommits(repo.git, {
    from: requests.map(({ after }) => after),
    not: pushed.map(({ oldTip }) => oldTip),
    notRefs: trackingGlob(undefined),
  });
  const graph = new Graph(unpublished);
  const shared = files.find(({ commit }) => !graph.get(commit.sha));
  if (shared) {
    throw new UserError(
      `${shared.path} is in ${shortId(shared.commit.sha)}, which another remote has; nothing was changed`,
    );
  }
  // A file that a later commit moved is the same file, unless it went where the policy allows it.
  const ignore = found.flatMap(({ ignore }) => ignore);
  const isUnwanted = (file: ListedFile): boolean =>
    byId.has(file.id) && withoutIgnored([file], ignore).length > 0;
  const rewritten = await withoutFiles(repo, unpublished, isUnwanted);

  const branches = [...new Map(requests.map(({ source, after }) => [source, after]))]
    .map(([ref, before]) => ({
      name: shortRef(ref),
      before,
      after: rewritten.get(before) ?? before,
    }))
    .filter(({ before, after }) => before !== after);
  for (const { name } of branches) requireNotRebased(repo, name);
  for (const branch of branches) await moveKeepingFiles(repo, branch);
  return { files, branches, stillOn: await refsWith(repo, files) };
}

async function pushOf(
  { repo, network }: Session,
  refspecs: readonly string[],
  remoteName: string | undefined,
): Promise<{ remote: Remote; requests: BranchPush[] }> {
  const specs = refspecs.length > 0 ? refspecs : present([await currentBranch(repo)]);
  const pairs = specs.map((spec) => spec.split(':').map((name) => branchOf(name) ?? name));
  const first = pairs[0]?.[0];
  if (first === undefined) throw new UserError('HEAD is detached; name a branch');
  const name = remoteName ?? usualRemote(repo.config, first);
  if (name === undefined) throw new UserError(`${first} has no remote; name one with --remote`);

  const remote = findPushRemote(repo.config, name);
  const { value: live, failure } = await network.tips(remote.address);
  if (!live && remote.name === undefined) {
    throw new UserError(`could not learn what ${remote.label} has: ${failure}`);
  }
  const requests = pairs.map(async ([local = '', theirs = local]) => {
    const tip = await repo.readRef(HEADS + local);
    if (!tip) throw new UserError(`there is no local branch "${local}"`);
    const ref = HEADS + theirs;
    const before = live ? live.get(ref) : await lastKnownTip(repo, { remote, ref });
    return { ref, source: tip.name, before, after: tip.sha };
  });
  return { remote, requests: await Promise.all(requests) };
}

/** Unlike a checkout, this leaves every file on disk as it is. */
async function moveKeepingFiles(
  { git }: Repository,
  { name, before, after }: MovedBranch,
): Promise<void> {
  const worktree = await git.text(['for-each-ref', '--format=%(worktreepath)', HEADS + name]);
  if (worktree !== '' && existsSync(join(worktree, '.git'))) {
    const env = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
    await followInIndex(git.with({ cwd: worktree, env }), before, after);
  }
  const message = 'gitpeek-check untrack-large-files';
  await git.text(['update-ref', '--create-reflog', '-m', message, HEADS + name, after, before]);
}

/** Takes the index from one commit to another, except for the files that have staged changes. */
async function followInIndex(git: Git, from: string, to: string): Promise<void> {
  const staged = new Set(await stagedPaths(git, from));
  const changes = (await checkoutChanges(git, from, to)).filter(({ path }) => !staged.has(path));
  await setIndexEntries(
    git,
    changes.map(({ path, after }) => ({ path, entry: after })),
  );
}

async function refsWith({ git }: Repository, files: readonly OversizedFile[]): Promise<string[]> {
  const filters = unique(files.map(({ commit }) => `--contains=${commit.sha}`));
  return git.lines(['for-each-ref', '--format=%(refname:lstrip=2)', ...filters, HEADS, TAGS]);
}
