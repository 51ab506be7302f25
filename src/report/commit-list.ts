import { commitOf, sharesWork, type CommitPair, type Rewrite } from '../model/rewrite';
import { describeRewrite } from '../rewrite/summary';
import { present } from '../support/collections';
import { count, shortId } from '../support/words';
import type { ChangedCommit, CommitList } from '../views/commit-list';
import { commitLine, diffLines, diffsJson, fileJson, fileLine, headLines } from './changes';
import { fit, wrap } from './fit';
import { commitJson, type Output } from './output';
import { interdiffNote, rewriteJson } from './rewrite';
import { inert } from './safe';
import type { Style } from './style';

export function commitListOutput(list: CommitList, oneline: boolean): Output {
  const { notation, live, warnings, notes, commits, rewrite, interdiff } = list;
  return {
    json: () => ({
      range: notation,
      live,
      notes: [...notes, ...warnings],
      commits: commits.map((commit) => ({
        ...commitJson(commit),
        files: commit.files.map(fileJson),
        ...diffsJson(commit),
      })),
      rewrite: rewrite && rewriteJson(rewrite),
      interdiff: interdiff && { ...diffsJson(interdiff), conflicts: interdiff.conflicts },
    }),
    text: (style) => listText(list, oneline, style),
  };
}

function listText(list: CommitList, oneline: boolean, style: Style): string[] {
  const { direction, notation, warnings, notes, commits, rewrite, interdiff } = list;
  const { bold } = style.colors;
  const verb = direction === 'outgoing' ? 'push' : 'merge';
  const amount = commits.length === 0 ? 'Nothing' : count(commits.length, 'commit');
  const entry = (commit: ChangedCommit): string[] => [
    ...(oneline ? [] : ['']),
    commitLine(commit, style),
    ...(oneline || commit.stat ? [] : commit.files.map((file) => fileLine(file, style))),
    ...diffLines(commit, style),
  ];
  const head = headLines(warnings, bold(`${amount} to ${verb}: ${inert(notation)}`), notes, style);
  if (!rewrite) return [...head, ...commits.flatMap(entry)];

  const pairs = [
    '',
    ...wrap(style, bold(inert(`${rewriteTitle(list, rewrite)}: ${describeRewrite(rewrite)}`))),
    ...rewrite.commits.map((pair) => pairLine(pair, style)),
  ];
  if (interdiff) {
    const note = present([interdiffNote(interdiff)]).flatMap((text) => [
      '',
      ...wrap(style, inert(text)),
    ]);
    return [...head, ...pairs, ...note, ...diffLines(interdiff, style)];
  }
  if (!sharesWork(rewrite)) return [...head, ...commits.flatMap(entry), ...pairs];
  // The pairs stand for the commits, unless their diffs were asked for. The base's are left out.
  const own = new Set(rewrite.commits.map((pair) => pair.new?.sha));
  const detailed = commits.filter(({ sha, stat, patch }) => own.has(sha) && (stat ?? patch));
  return [...head, ...pairs, ...detailed.flatMap(entry)];
}

function rewriteTitle({ direction }: CommitList, rewrite: Rewrite): string {
  if (direction === 'incoming') return 'It was rewritten';
  return sharesWork(rewrite) ? 'A rewrite' : 'Not a fast-forward. If it were forced';
}

const COLORS = {
  same: 'dim',
  reworded: 'cyan',
  edited: 'yellow',
  squashed: 'cyan',
  added: 'green',
  dropped: 'red',
} as const;

function pairLine(pair: CommitPair, style: Style): string {
  const { colors } = style;
  const status = colors[COLORS[pair.status]](pair.status.padEnd(8));
  const ids = [pair.old, pair.new].map((commit) =>
    colors.yellow(shortId(commit?.sha ?? '-------')),
  );
  const { subject, author } = commitOf(pair);
  return fit(
    style,
    `    ${status}  ${ids.join(' → ')}  `,
    inert(subject),
    colors.dim(`   ${inert(author)}`),
  );
}
