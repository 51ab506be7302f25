import type { Repository } from '../repository';

/** A path at which the index or the work tree differs from HEAD. A rename is two of them. */
export interface Uncommitted {
  path: string;
  /** Git's letter for HEAD against the index. A file added with `git add -N` counts as staged. */
  staged?: string;
  /** Git's letter for the index against the work tree: `?` if untracked, `U` if unmerged. */
  unstaged?: string;
  /** The mode and object id in the index, as a raw diff has them. */
  indexEntry?: string;
  isIntentToAdd?: boolean;
  renamedFrom?: string;
  renamedTo?: string;
}

/** Where the path starts in each kind of record of `--porcelain=v2`. */
const FIELDS_BEFORE_PATH: Record<string, number> = { '1': 8, '2': 9, u: 10, '?': 1 };

/** Does not write the index, as `git status` otherwise would. A bare repository has nothing. */
export async function readStatus({ git, root, config }: Repository): Promise<Uncommitted[]> {
  if (root === undefined) return [];
  // Whoever turns untracked files off may have a whole home folder for a work tree.
  const untracked = config.flag('status.showuntrackedfiles') === false ? 'no' : 'all';
  const options = ['--porcelain=v2', '-z', '--renames', `--untracked-files=${untracked}`];
  return parseStatus(await git.text(['status', ...options]));
}

function parseStatus(output: string): Uncommitted[] {
  const files: Uncommitted[] = [];
  const records = output.split('\0').values();
  for (const record of records) {
    const fields = record.split(' ');
    const [kind = ''] = fields;
    if (!(kind in FIELDS_BEFORE_PATH)) continue;
    const path = fields.slice(FIELDS_BEFORE_PATH[kind]).join(' ');
    if (kind === '?' || kind === 'u') files.push({ path, unstaged: kind.toUpperCase() });
    else if (kind === '1') files.push(changedFile(path, fields));
    else files.push(...renamedFile(records.next().value ?? '', path, fields));
  }
  return files;
}

function changedFile(path: string, fields: readonly string[]): Uncommitted {
  const [, letters = '', , headMode, indexMode = '', , , indexId = ''] = fields;
  const [staged, unstaged] = letters
    .split('')
    .map((letter) => (letter === '.' ? undefined : letter));
  const isAnnounced = unstaged === 'A' || (staged === undefined && headMode === '000000');
  if (isAnnounced) return intentToAdd(path, unstaged);
  return { path, staged, unstaged, indexEntry: `${indexMode} ${indexId}` };
}

function intentToAdd(path: string, unstaged: string | undefined): Uncommitted {
  return { path, staged: 'A', unstaged, isIntentToAdd: true };
}

function renamedFile(from: string, path: string, fields: readonly string[]): Uncommitted[] {
  const file = changedFile(path, fields);
  const source = { path: from, renamedTo: path };
  return file.staged === 'R'
    ? [
        { ...source, staged: 'D' },
        { ...file, staged: 'A', renamedFrom: from },
      ]
    : [
        { ...source, staged: file.staged, unstaged: 'D', indexEntry: file.indexEntry },
        { ...intentToAdd(path, 'A'), renamedFrom: from },
      ];
}

export function isUntracked({ unstaged }: Uncommitted): boolean {
  return unstaged === '?';
}

export function isUnmerged({ unstaged }: Uncommitted): boolean {
  return unstaged === 'U';
}

/** The one letter that says what committing everything would do at this path. */
export function letterOf({ staged, unstaged = '', renamedFrom }: Uncommitted): string {
  if (unstaged === 'D') return 'D';
  return renamedFrom === undefined ? (staged ?? unstaged) : 'R';
}
