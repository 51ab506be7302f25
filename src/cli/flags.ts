export interface Flag {
  help: string;
  /** The name of its value in the help. A flag without one is a switch. */
  value?: string;
  /** The value may be left out, and so must be attached with `=`. */
  optional?: boolean;
  short?: string;
}

export type Flags = Record<string, Flag>;

export const COMMON_FLAGS: Flags = {
  json: { help: 'Same as --format json' },
  format: { value: 'text|json|markdown', help: 'The form of the output' },
  config: { value: 'file', help: 'Use this policy in place of .gitpeek.yml' },
  directory: { short: 'C', value: 'dir', help: 'Run as if started there' },
  offline: { help: 'Answer from the last fetch; use no network' },
  fetch: { help: 'Run a real `git fetch` first' },
  strict: { help: 'Fail on warnings too' },
  color: { value: 'auto|always|never', optional: true, help: 'When to use colour' },
  'no-color': { help: 'Same as --color=never' },
  'no-pager': { help: "Do not use Git's pager" },
  help: { short: 'h', help: 'Show the help of a command' },
  version: { help: 'Show the version' },
};

export const DIFF_FLAGS: Flags = {
  stat: { help: 'Show a diffstat' },
  patch: { short: 'p', help: 'Show the changes themselves' },
};

export const COMMIT_LIST_FLAGS: Flags = {
  oneline: { help: 'One line for each commit, without its files' },
  interdiff: { help: 'After a rewrite, show the net difference from the old version' },
  ...DIFF_FLAGS,
};

export const SHOW_BRANCH_FLAGS: Flags = {
  all: { short: 'a', help: 'Local and remote-tracking branches' },
  remotes: { short: 'r', help: 'Remote-tracking branches' },
  current: { help: 'Include the current branch' },
  'topo-order': { help: 'Keep each line of work together (the default)' },
  'date-order': { help: 'Order by commit date' },
  sparse: { help: 'Also show merges that only one branch has' },
  more: { value: 'n', optional: true, help: 'Go on for <n> commits past the first common one' },
  list: { help: 'Only the header' },
  'merge-base': { help: 'Only the merge bases of all the revisions' },
  independent: { help: 'Only the revisions that no other contains' },
  'no-name': { help: 'Do not name the commits' },
  'sha1-name': { help: 'Name the commits by id' },
  topics: { help: 'Leave out commits that the first branch has' },
  reflog: {
    short: 'g',
    value: 'n[,base]',
    optional: true,
    help: "Compare entries of one ref's reflog",
  },
};
