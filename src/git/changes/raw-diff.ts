export interface FileChange {
  /** One letter: A, C, D, M, R or T. */
  status: string;
  path: string;
  /** The earlier path of a renamed or copied file. */
  from?: string;
  /** Mode and object id. */
  before: string;
  after: string;
}

/** Returns a function to call with each NUL-terminated value of `diff-tree --raw -z`. */
export function rawDiffParser(
  onChange: (commit: string, change: FileChange) => void,
): (value: string) => void {
  let commit = '';
  let open: Omit<FileChange, 'path'> | undefined;
  return (value) => {
    if (open && /[RC]/.test(open.status) && open.from === undefined) {
      open.from = value;
    } else if (open) {
      onChange(commit, { ...open, path: value });
      open = undefined;
    } else if (value.startsWith(':')) {
      // A colon for each parent; then the modes and the ids, the parents' first; then the status.
      const sides = value.lastIndexOf(':') + 2;
      const fields = value.slice(sides - 1).split(' ');
      const entry = (side: number): string => `${fields[side] ?? ''} ${fields[sides + side] ?? ''}`;
      open = { status: fields.at(-1)?.charAt(0) ?? '', before: entry(0), after: entry(sides - 1) };
    } else {
      commit = value;
    }
  };
}

/** The object id in a side of a change. */
export function idIn(entry: string): string {
  return entry.slice(entry.indexOf(' ') + 1);
}

/** Whether a submodule stays one, and points at another commit. */
export function movesSubmodule({ before, after }: FileChange): boolean {
  return before.startsWith('160000') && after.startsWith('160000');
}
