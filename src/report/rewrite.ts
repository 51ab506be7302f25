import { commitOf, type CommitPair, type Interdiff, type Rewrite } from '../model/rewrite';
import { count, shortId, someOf } from '../support/words';
import { commitJson } from './output';
import { markdownCell } from './safe';

export function rewriteJson({ kind, commits }: Rewrite): Record<string, unknown> {
  return {
    kind,
    commits: commits.map((pair) => ({
      status: pair.status,
      old: pair.old && commitJson(pair.old),
      new: pair.new && commitJson(pair.new),
    })),
  };
}

export function pairsTable(pairs: readonly CommitPair[]): string[] {
  if (pairs.length === 0) return [];
  const rows = pairs.map((pair) => {
    const ids = [pair.old, pair.new].map((commit) => (commit ? `\`${shortId(commit.sha)}\`` : ''));
    const { subject, author } = commitOf(pair);
    return `| ${[pair.status, ...ids, markdownCell(subject), markdownCell(author)].join(' | ')} |`;
  });
  return [
    '',
    '| Status | Old | New | Subject | Author |',
    '| --- | --- | --- | --- | --- |',
    ...rows,
  ];
}

/** A sentence, as plain text, for an interdiff that does not speak for itself. */
export function interdiffNote({ patch, conflicts }: Interdiff): string | undefined {
  if (conflicts.length === 0) return patch.length === 0 ? 'The net change is the same.' : undefined;
  return `The old version conflicts with the new base in ${count(conflicts.length, 'file')} (${someOf(conflicts, 20)}), so the interdiff shows how that was resolved.`;
}
