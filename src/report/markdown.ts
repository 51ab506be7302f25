import type { Commit } from '../git/commits';
import { type Finding, type Report } from '../model/finding';
import { shortId } from '../support/words';
import { commitsToShow, hintCommand, hintLabel, notesOf } from './finding';
import { markdown, markdownCode } from './safe';

const MARKS = { info: 'ℹ️', warn: '⚠️', error: '❌' };
const LONGEST_CELL = 200;

export function reportMarkdown(report: Report): string[] {
  return [
    `## gitpeek-check: ${report.ok ? 'passed' : 'failed'}`,
    ...notesOf(report).flatMap((note) => ['', `> ${markdown(note)}`]),
    ...(report.findings.length + report.notes.length === 0 ? ['', 'Nothing to report.'] : []),
    // A page is read from the top, so the worst comes first.
    ...report.findings.toReversed().flatMap((finding) => findingLines(finding, report.root)),
  ];
}

function findingLines(finding: Finding, root: string | undefined): string[] {
  const { shown, more } = commitsToShow(finding);
  return [
    '',
    `### ${MARKS[finding.level]} ${finding.check}`,
    '',
    markdown(finding.message),
    ...commitTable(shown),
    ...(more > 0 && shown.length > 0 ? ['', `… and ${more} more`] : []),
    ...finding.hints.flatMap((hint) => [
      '',
      hintLabel(hint),
      '',
      ...markdownCode([hintCommand(hint, root)], 'sh'),
    ]),
  ];
}

function commitTable(commits: readonly Commit[]): string[] {
  if (commits.length === 0) return [];
  const cell = (text: string): string => markdown(text.slice(0, LONGEST_CELL));
  const rows = commits.map(
    ({ sha, subject, author, date }) =>
      `| \`${shortId(sha)}\` | ${cell(subject)} | ${cell(author)} | ${date.slice(0, 10)} |`,
  );
  return ['', '| Commit | Subject | Author | Date |', '| --- | --- | --- | --- |', ...rows];
}
