import type { Repository } from '../git/repository';
import { listState, pruneState, readState, statePath, writeState } from './store';

export const APPROVAL_MINUTES = 60;

/** A push that the approval let through. It may have been a dry run. */
export interface Use {
  remote: string;
  ref: string;
  /** How many pushes the ref's tracking reflog had recorded before it. */
  pushes: number;
}

export interface Approval {
  expires: number;
  uses: Use[];
}

/** An approval is of one id, so it does not cover any other tip. */
export function readApproval(repo: Repository, sha: string): Approval | undefined {
  const { expires, uses } = readState(statePath(repo, 'allowed', sha));
  if (typeof expires !== 'number' || Date.now() >= expires) return undefined;
  return { expires, uses: Array.isArray(uses) ? (uses as Use[]) : [] };
}

export function approvedIds(repo: Repository): string[] {
  return listState(statePath(repo, 'allowed'));
}

export function writeApproval(repo: Repository, sha: string, approval: Approval): void {
  writeState(statePath(repo, 'allowed', sha), { ...approval });
}

/** Withdraws these, and clears away those that have expired. */
export function withdrawApprovals(repo: Repository, shas: readonly string[]): void {
  pruneState(statePath(repo, 'allowed'), (sha) => shas.includes(sha) || !readApproval(repo, sha));
}

export function approve(repo: Repository, shas: readonly string[]): number {
  const expires = Date.now() + APPROVAL_MINUTES * 60_000;
  withdrawApprovals(repo, []);
  for (const sha of shas) writeApproval(repo, sha, { expires, uses: [] });
  return expires;
}
