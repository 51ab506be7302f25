import picomatch from 'picomatch/posix';
import type { Tip } from '../git/history/show-branch';
import { peelToCommits, resolveCommit } from '../git/objects/cat-file';
import { currentBranch, fullRefName, listRefs, type Ref } from '../git/refs/lookup';
import { HEADS, shortRef } from '../git/refs/names';
import { parseDate, readReflogs } from '../git/refs/reflog';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { ago } from '../support/duration';
import { UserError } from '../support/errors';

export interface Column extends Tip {
  /** Shown in the header in place of the subject. */
  caption?: string;
}

export interface Selection {
  revisions: readonly string[];
  local: boolean;
  remote: boolean;
  current: boolean;
}

/** The refs that `git show-branch` takes for the same arguments, in its order and by its names. */
export async function selectColumns(repo: Repository, selection: Selection): Promise<Column[]> {
  const { git } = repo;
  const refs = await listRefs(git, []);
  const under = (prefix: string): Promise<Column[]> =>
    columnsOf(
      git,
      refs.filter(({ name }) => name.startsWith(prefix)),
    );
  const columns: Column[] = [];
  for (const revision of selection.revisions) {
    columns.push(...(await columnsFor(git, revision, refs)));
  }
  if (selection.local) columns.push(...(await under(HEADS)));
  if (selection.remote) columns.push(...(await under('refs/remotes/')));
  if (selection.current) {
    const branch = await currentBranch(repo);
    if (branch === undefined) columns.push(...(await columnsFor(git, 'HEAD', [])));
    else if (!columns.some(({ name }) => namedBranch(name) === branch)) {
      columns.push(
        ...(await columnsOf(
          git,
          refs.filter(({ name }) => name === HEADS + branch),
        )),
      );
    }
  }
  return [...new Map(columns.map((column) => [column.name, column])).values()];
}

/** The local branch that a column's name would stand for. */
export function namedBranch(name: string): string {
  return name.replace(/^(refs\/)?heads\//, '');
}

async function columnsFor(git: Git, revision: string, refs: readonly Ref[]): Promise<Column[]> {
  const sha = await resolveCommit(git, revision);
  if (sha !== undefined) return [{ name: revision, sha }];
  if (!/[*?[]/.test(revision)) {
    throw new UserError(`"${revision}" is not a commit in this repository`);
  }

  // A glob is matched against as many trailing parts of a name as it has itself.
  const parts = revision.split('/').length;
  const matches = picomatch(revision, {
    dot: true,
    nonegate: true,
    nobrace: true,
    noextglob: true,
    posix: true,
  });
  const matching = refs.filter(({ name }) => matches(name.split('/').slice(-parts).join('/')));
  if (matching.length === 0) throw new UserError(`no ref matches "${revision}"`);
  return columnsOf(git, matching, true);
}

async function columnsOf(git: Git, refs: readonly Ref[], fromGlob = false): Promise<Column[]> {
  const ids = await peelToCommits(
    git,
    refs.flatMap(({ name }) => [name, shortRef(name)]),
  );
  const columns = refs.flatMap(({ name: ref }) => {
    const sha = ids.get(ref);
    const qualified = ref.slice('refs/'.length);
    const short = ids.get(shortRef(ref)) === sha ? shortRef(ref) : qualified;
    const name =
      !fromGlob || ref.startsWith(HEADS) ? short : ref.startsWith('refs/tags/') ? qualified : ref;
    return sha === undefined ? [] : [{ name, sha }];
  });
  return columns.sort((a, b) => (sortKey(a.name) < sortKey(b.name) ? -1 : 1));
}

/** Numbers in order of value, and names that start with one last. */
function sortKey(name: string): string {
  return (/^\d/.test(name) ? name : `0${name}`).replace(
    /\d+/g,
    (digits) => `\0${digits.padStart(20, '0')}`,
  );
}

export interface ReflogWindow {
  entries: number;
  /** A number of entries back, or a date. */
  base?: string;
}

export async function reflogColumns(
  { git }: Repository,
  revisions: readonly string[],
  { entries, base = '0' }: ReflogWindow,
): Promise<Column[]> {
  if (revisions.length > 1) throw new UserError('--reflog takes one ref');
  const name = revisions[0] ?? (await fullRefName(git, 'HEAD')) ?? 'HEAD';
  if ((await fullRefName(git, name)) === undefined) {
    throw new UserError(`"${name}" is not a ref in this repository`);
  }
  const [reflog = []] = (await readReflogs(git, [name])).values();

  const until = /^\d+$/.test(base) ? undefined : await parseDate(git, base);
  const first = until === undefined ? Number(base) : reflog.findIndex(({ time }) => time <= until);
  const window = first < 0 ? [] : reflog.slice(first, first + entries);
  if (window.length === 0) throw new UserError(`the reflog of ${name} does not go back that far`);
  return window.map(({ sha, time, message }, index) => ({
    name: `${name}@{${first + index}}`,
    sha,
    caption: `(${ago(time)}) ${message}`,
  }));
}
