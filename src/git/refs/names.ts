export const HEADS = 'refs/heads/';
export const TAGS = 'refs/tags/';

/** The branch name in a full ref name, if it is a branch's. */
export function branchOf(ref: string): string | undefined {
  return ref.startsWith(HEADS) ? ref.slice(HEADS.length) : undefined;
}

export function tagOf(ref: string): string | undefined {
  return ref.startsWith(TAGS) ? ref.slice(TAGS.length) : undefined;
}

export function shortRef(ref: string): string {
  return ref.replace(/^refs\/(heads|tags|remotes)\//, '');
}

export function isObjectId(text: string): boolean {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}

/** Git writes an id of zeros for a ref that does not exist. */
export function unlessZero(sha: string): string | undefined {
  return /^0+$/.test(sha) ? undefined : sha;
}
