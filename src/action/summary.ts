import type { Interdiff, Rewrite } from '../model/rewrite';
import { reportMarkdown } from '../report/markdown';
import { interdiffNote, pairsTable } from '../report/rewrite';
import { inertLine, markdown, markdownCode } from '../report/safe';
import { describeRewrite } from '../rewrite/summary';
import { count } from '../support/words';
import type { Inspection } from './inspect';

/** GitHub drops a summary of more than 1 MiB whole. The findings get what a rewrite leaves. */
const MOST_BYTES = { whole: 1_000_000, pairs: 200_000, interdiff: 400_000 };
const LONGEST_LINE = 1000;

export function jobSummary(inspection: Inspection): string {
  const { report, rewrite, interdiff } = inspection;
  const [title = '', ...body] = reportMarkdown(report);
  const end = [...(rewrite ? pairs(rewrite) : []), ...(interdiff ? folded(interdiff) : [])];
  const { kept, more } = cut(
    [title, ...overview(inspection), ...body],
    MOST_BYTES.whole - Buffer.byteLength(end.join('\n')),
  );
  // A block of code that is left open would swallow what follows.
  const fences = kept.filter((line) => line.startsWith('```'));
  const closing =
    fences.length % 2 === 1 ? fences.slice(-1).map((line) => line.replace(/\w+$/, '')) : [];
  const note = more > 0 ? ['', 'The rest is too long to show; the JSON report has it all.'] : [];
  return `${[...kept, ...closing, ...note, ...end].join('\n')}\n`;
}

function cut(lines: readonly string[], mostBytes: number): { kept: string[]; more: number } {
  let bytes = 0;
  const kept = lines.filter((line) => (bytes += Buffer.byteLength(line) + 1) <= mostBytes);
  return { kept, more: lines.length - kept.length };
}

function pairs(rewrite: Rewrite): string[] {
  const table = cut(pairsTable(rewrite.commits), MOST_BYTES.pairs);
  // Where not all fit, those that differ are the ones to see.
  const differing = rewrite.commits.filter(({ status }) => status !== 'same');
  const { kept, more } = table.more > 0 ? cut(pairsTable(differing), MOST_BYTES.pairs) : table;
  const unlisted = table.more > 0 ? rewrite.commits.length - differing.length + more : 0;
  return [
    ...['', '### What the force push changed', '', markdown(describeRewrite(rewrite))],
    ...kept,
    ...(unlisted > 0 ? ['', `… and ${unlisted} more`] : []),
  ];
}

function folded(interdiff: Interdiff): string[] {
  const note = interdiffNote(interdiff);
  const sentence = note === undefined ? [] : ['', markdown(note)];
  if (interdiff.patch.length === 0) return sentence;
  const shorten = (line: string): string =>
    line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
  const { kept, more } = cut(interdiff.patch.map(shorten).map(inertLine), MOST_BYTES.interdiff);
  return [
    ...sentence,
    ...['', '<details><summary>Interdiff</summary>', ''],
    ...markdownCode(kept, 'diff'),
    ...(more > 0 ? ['', `… and ${count(more, 'more line')}`] : []),
    ...['', '</details>'],
  ];
}

function overview({ base, ahead, behind, conflicts, forced, policyOrigin }: Inspection): string[] {
  if (policyOrigin === undefined) return [];
  const cells = [
    markdown(base ?? '–'),
    ahead ?? '–',
    behind ?? '–',
    conflicts ?? '–',
    forced ? 'yes' : 'no',
    markdown(policyOrigin),
  ];
  return [
    '',
    '| Base | Ahead | Behind | Conflicts | Forced | Policy |',
    '| --- | --: | --: | --: | --- | --- |',
    `| ${cells.join(' | ')} |`,
  ];
}
