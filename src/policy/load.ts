import { lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { CheckDefinition } from '../model/check';
import { present } from '../support/collections';
import { errorCode, messageOf, UserError } from '../support/errors';
import { cached } from '../support/user-cache';
import { Policy, type Layer } from './policy';

export const SHARED_POLICY = ['.gitpeek.yml', '.gitpeek.yaml'] as const;
export const LOCAL_POLICY = ['.gitpeek.local.yml', '.gitpeek.local.yaml'] as const;

const MOST_BYTES = 1_000_000;

export interface PolicyBytes {
  source: string;
  bytes: Buffer;
}

/** The shared file, or the one named in its place, with the local file over it. */
export function loadPolicy(
  checks: readonly CheckDefinition[],
  root: string | undefined,
  explicitPath?: string,
): Promise<Policy> {
  const find = (names: readonly string[]): PolicyBytes | undefined => {
    if (root === undefined) return undefined;
    const name = onlyOne(
      names.filter((name) => lstatSync(join(root, name), { throwIfNoEntry: false })),
    );
    return name === undefined ? undefined : readPolicyFile(name, join(root, name));
  };
  const shared =
    explicitPath === undefined ? find(SHARED_POLICY) : readPolicyFile(explicitPath, explicitPath);
  return policyFrom(checks, present([shared, find(LOCAL_POLICY)]));
}

export async function policyFrom(
  checks: readonly CheckDefinition[],
  files: readonly PolicyBytes[],
): Promise<Policy> {
  const layers: Layer[] = [];
  for (const { source, bytes } of files) {
    // Loading the parser and the schema is a large part of a hook's time, and the file rarely changes.
    const parse = async (): Promise<Layer> =>
      (await import('./parse')).parsePolicy(source, bytes, checks);
    layers.push(await cached('policy', `${source}\0${bytes.toString('latin1')}`, parse));
  }
  return new Policy(layers);
}

export function onlyOne(names: readonly string[]): string | undefined {
  if (names.length > 1) throw new UserError(`both ${names.join(' and ')} exist; keep one`);
  return names[0];
}

export function checkPolicySize(source: string, size: number): void {
  if (size > MOST_BYTES) throw new UserError(`${source} is over 1 MB, too large for a policy`);
}

function readPolicyFile(source: string, path: string): PolicyBytes {
  try {
    const stats = statSync(path);
    // A checked-out link could lead to a device that never ends.
    if (!stats.isFile()) throw new UserError(`${source} is not a regular file`);
    checkPolicySize(source, stats.size);
    return { source, bytes: readFileSync(path) };
  } catch (error) {
    if (error instanceof UserError) throw error;
    const reason = errorCode(error) === 'ENOENT' ? 'no such file' : messageOf(error);
    throw new UserError(`cannot read the policy ${source}: ${reason}`);
  }
}
