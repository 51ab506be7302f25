import { branchOf, HEADS, shortRef, tagOf, TAGS } from '../git/refs/names';
import { defaultRemoteName, trackingPrefix } from '../git/remote/remotes';
import type { RemoteBranch } from '../model/remote-branch';
import { overwrites, type Update } from '../model/update';
import { selectNames } from '../policy/globs';
import { present, someAsync } from '../support/collections';
import { baseBranch, liveBase, projectRemote } from './base';
import { defineFact, type Context } from './context';
import { lastKnownTip } from './remote-branch';

export interface Protection {
  branches: string[] | undefined;
  tags: string[];
}

/** Protected unless the policy names other branches. So is the base, whatever its name. */
const USUALLY_PROTECTED = ['main', 'master'];

export function isProtectedByName(
  ref: string,
  { branches = USUALLY_PROTECTED }: Protection,
): boolean {
  return selectNames(branches, present([branchOf(ref)])).size > 0;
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
  if (isElsewhere(context, base)) return [];
  return present([base?.ref, ...USUALLY_PROTECTED.map((name) => HEADS + name)]);
}

/**
 * The default branch may have changed since the clone. The remote is asked where a refusal hangs on
 * that, or where there is a sign that the clone is out of date.
 */
async function confirmedBase(
  context: Context,
  rewrites: readonly Update[],
): Promise<RemoteBranch | undefined> {
  const { repo } = context;
  const base = await baseBranch(context);
  const open = rewrites.filter(
    ({ ref }) =>
      branchOf(ref) && !USUALLY_PROTECTED.includes(shortRef(ref)) && context.mayFetch(ref),
  );
  if (open.length === 0) return base;
  const mayBeBase = async (update: Update): Promise<boolean> =>
    update.ref === base?.ref || update.before !== (await lastKnownTip(repo, update));
  const mustAsk = (await someAsync(open, mayBeBase)) || (await hasDanglingHead(context));
  return mustAsk ? liveBase(context) : base;
}

/** `origin/HEAD` points nowhere once the default branch was renamed and a fetch has pruned the old name. */
const hasDanglingHead = defineFact(async ({ repo, event }): Promise<boolean> => {
  const name = event.push?.remote.name;
  const head = `${trackingPrefix(name ?? '')}HEAD`;
  if (name === undefined || (await repo.readRef(head))) return false;
  return (await repo.git.text(['symbolic-ref', '--quiet', head], { exitCodes: [0, 1] })) !== '';
});

/** A remote that is only deployed to has a `main` too. A bare URL may be the project under another name. */
function isElsewhere(context: Context, base: RemoteBranch | undefined): boolean {
  const { config } = context.repo;
  const pushed = context.event.push?.remote.name;
  const own = present([projectRemote(context)?.name, defaultRemoteName(config), base?.remote.name]);
  return pushed !== undefined && own.length > 0 && !own.includes(pushed);
}
