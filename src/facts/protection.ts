import { branchOf, HEADS, tagOf, TAGS } from '../git/ref-names';
import { defaultRemoteName } from '../git/remotes';
import type { RemoteBranch } from '../model/remote-branch';
import { overwrites, type Update } from '../model/update';
import { selectNames } from '../policy/globs';
import { present, rejectAsync } from '../support/collections';
import { baseBranch, liveBase, projectRemote } from './base';
import type { Context } from './context';
import { lastKnownTip } from './remote-branch';

export interface Protection {
  branches: string[] | undefined;
  tags: string[];
}

export async function onlyProtected(
  context: Context,
  updates: readonly Update[],
  { branches, tags }: Protection,
): Promise<Update[]> {
  if (updates.length === 0) return [];
  const named = (globs: readonly string[], nameOf: typeof branchOf, prefix: string): string[] =>
    [...selectNames(globs, present(updates.map(({ ref }) => nameOf(ref))))].map(
      (name) => prefix + name,
    );
  const refs = new Set([
    ...named(tags, tagOf, TAGS),
    ...(branches ? named(branches, branchOf, HEADS) : await protectedByDefault(context, updates)),
  ]);
  return updates.filter(({ ref }) => refs.has(ref));
}

async function protectedByDefault(context: Context, updates: readonly Update[]): Promise<string[]> {
  const base = await confirmedBase(context, updates.filter(overwrites));
  return isElsewhere(context, base) ? [] : present([base?.ref, `${HEADS}main`, `${HEADS}master`]);
}

/**
 * The default branch may have changed since the clone. The remote is asked where a refusal hangs on
 * that, or where the push has shown that the clone is out of date.
 */
async function confirmedBase(
  context: Context,
  rewrites: readonly Update[],
): Promise<RemoteBranch | undefined> {
  const base = await baseBranch(context);
  const doubtful = await rejectAsync(
    rewrites.filter(
      ({ ref }) => branchOf(ref) && !/\/(main|master)$/.test(ref) && context.mayFetch(ref),
    ),
    async (update) =>
      update.ref !== base?.ref && update.before === (await lastKnownTip(context.repo, update)),
  );
  return doubtful.length > 0 ? liveBase(context) : base;
}

/** A remote that is only deployed to has a `main` too. A bare URL may be the project under another name. */
function isElsewhere(context: Context, base: RemoteBranch | undefined): boolean {
  const { config } = context.repo;
  const pushed = context.event.push?.remote.name;
  const own = present([projectRemote(context)?.name, defaultRemoteName(config), base?.remote.name]);
  return pushed !== undefined && own.length > 0 && !own.includes(pushed);
}
