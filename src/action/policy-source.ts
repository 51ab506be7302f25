import { CHECKS } from '../checks/registry';
import { blobSize, findInCommit, readBlob } from '../git/objects/files';
import type { Git } from '../git/run/runner';
import { checkPolicySize, onlyOne, policyFrom, SHARED_POLICY } from '../policy/load';
import type { Policy } from '../policy/policy';
import { UserError } from '../support/errors';
import type { Inputs } from './inputs';
import type { Server } from './server';
import type { Trigger } from './trigger';

export interface ChosenPolicy {
  policy: Policy;
  /** Where it came from, in words. */
  origin: string;
  notes: string[];
}

interface Source {
  sha: string | undefined;
  name: string;
}

/** Reads the policy from the trusted commit, unless told otherwise. */
export async function choosePolicy(
  git: Git,
  trigger: Trigger,
  inputs: Inputs,
  trusted: Source,
): Promise<ChosenPolicy> {
  const own = trigger.head ?? trigger.moved?.after;
  const source =
    inputs.policyFrom === 'head' && own ? { sha: own, name: 'the commit under review' } : trusted;
  const paths = inputs.config === undefined ? SHARED_POLICY : [inputs.config];
  const found = source.sha && (await readPolicyAt(git, source, paths));
  if (found) return { ...found, notes: [] };

  const defaults = { policy: await policyFrom(CHECKS, []), origin: 'the defaults' };
  const isInChange = own !== undefined && (await findInCommit(git, own, paths)).length > 0;
  if (inputs.config !== undefined && !isInChange && source.sha) {
    throw new UserError(
      `the input "config" names ${inputs.config}, which ${source.name} does not have`,
    );
  }
  const reason = source.sha
    ? `there is no policy in ${source.name} yet`
    : `${source.name} cannot be had`;
  return {
    ...defaults,
    notes: isInChange || !source.sha ? [`The defaults apply: ${reason}.`] : [],
  };
}

/** A commit that the change under review has no say in. */
export async function trustedSource(
  server: Server,
  { moved, proposal }: Trigger,
  ref: string,
): Promise<Source> {
  const name = ref.replace('refs/heads/', '');
  // A push to that very branch must be judged by the policy that it had before.
  if (!proposal && moved?.ref === ref && moved.before !== undefined) {
    return {
      sha: (await server.downloadIfKept(moved.before)) ? moved.before : undefined,
      name: `${name} as it was before the push`,
    };
  }
  const sha = await server.tipOf(ref);
  await server.download([sha]);
  return { sha, name };
}

async function readPolicyAt(
  git: Git,
  { sha = '', name }: Source,
  paths: readonly string[],
): Promise<Omit<ChosenPolicy, 'notes'> | undefined> {
  const entries = await findInCommit(git, sha, paths);
  onlyOne(entries.map(({ path }) => path));
  const [entry] = entries;
  if (!entry) return undefined;
  const origin = `${entry.path} in ${name}`;
  if (!entry.isRegularFile) throw new UserError(`${origin} is not a regular file`);
  checkPolicySize(origin, await blobSize(git, entry.id));
  return {
    policy: await policyFrom(CHECKS, [
      { source: entry.path, bytes: await readBlob(git, entry.id) },
    ]),
    origin,
  };
}
