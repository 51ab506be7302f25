import { type Finding, type Report } from '../model/finding';
import { shortId } from '../support/words';
import { commitsToShow, hintCommand, hintLabel, notesOf, type ShownCommit } from './finding';
import { markdown, markdownCell, markdownCode } from './safe';

const MARKS = { info: 'ℹ️', warn: '⚠️', error: '❌' };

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

function commitTable(commits: readonly ShownCommit[]): string[] {
  if (commits.length === 0) return [];
  const rows = commits.map(
    ({ sha, subject, author, date, status }) =>
      `| \`${shortId(sha)}\` | ${status ? `${status}: ` : ''}${markdownCell(subject)} | ${markdownCell(author)} | ${date.slice(0, 10)} |`,
  );
  return ['', '| Commit | Subject | Author | Date |', '| --- | --- | --- | --- |', ...rows];
}
