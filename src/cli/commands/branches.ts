import { matrixOutput, type Naming } from '../../report/matrix';
import { UserError } from '../../support/errors';
import { reflogColumns, selectColumns, type ReflogWindow } from '../../views/branch-columns';
import { branchMatrix, type MatrixMode } from '../../views/branches';
import { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { openFetchedSession } from '../fetch-first';
import { COMMON_FLAGS, SHOW_BRANCH_FLAGS } from '../flags';
import { page } from '../pager';

const DEFAULT_REFLOG_ENTRIES = 4;

export async function run(typed: Arguments, operands: readonly string[]): Promise<ExitCode> {
  const { repo } = await openFetchedSession(typed, operands);
  const isBare =
    operands.length === 0 && !Object.keys(SHOW_BRANCH_FLAGS).some((name) => typed.has(name));
  const args = isBare
    ? Arguments.parse(repo.config.all('showbranch.default'), {
        ...COMMON_FLAGS,
        ...SHOW_BRANCH_FLAGS,
      }).validate()
    : typed;
  const revisions = isBare ? args.operands : operands;

  const more = moreOf(args);
  const mode: MatrixMode =
    more < 0 ? 'list' : (args.oneOf('list', 'merge-base', 'independent') ?? 'matrix');
  args.oneOf('more', 'list', 'merge-base', 'independent');
  for (const other of ['all', 'remotes', 'current', 'more', 'merge-base', 'independent']) {
    args.oneOf('reflog', other);
  }
  const order = args.oneOf('topo-order', 'date-order') ?? 'topo-order';
  const naming: Naming = args.oneOf('no-name', 'sha1-name') ?? 'name';
  const topics = args.has('topics');

  // With --topics, the first revision is only what the others are measured against.
  const selectsNone = revisions.length <= Number(topics) && !args.has('remotes');
  const local = args.has('all') || selectsNone;
  const remote = args.has('all') || args.has('remotes');
  const columns = args.has('reflog')
    ? await reflogColumns(repo, revisions, reflogWindow(args))
    : await selectColumns(repo, { revisions, local, remote, current: args.has('current') });

  const matrix = await branchMatrix(repo, columns, mode, {
    more,
    order,
    topics,
    sparse: args.has('sparse'),
  });
  await page(typed, repo, matrixOutput(matrix, naming));
  return mode === 'merge-base' && matrix.rows.length === 0 ? EXIT.failed : EXIT.passed;
}

function moreOf(args: Arguments): number {
  const text = args.value('more') ?? (args.has('more') ? '1' : '0');
  if (!/^-?\d{1,9}$/.test(text)) {
    throw new UserError(`--more must be a whole number, not "${text}"`);
  }
  return Number(text);
}

function reflogWindow(args: Arguments): ReflogWindow {
  const text = args.value('reflog') ?? '';
  const [matched, entries, base] = /^(\d*)(?:,(.+))?$/.exec(text) ?? [];
  if (matched === undefined) {
    throw new UserError(`--reflog must be <n> or <n>,<base>, not "${text}"`);
  }
  return { entries: Number(entries) || DEFAULT_REFLOG_ENTRIES, base };
}
