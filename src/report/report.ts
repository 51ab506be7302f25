import type { Finding, Report } from '../model/finding';
import { hintCommand } from './finding';
import { reportMarkdown } from './markdown';
import { commitJson, type Output } from './output';
import { rewriteJson } from './rewrite';
import { reportText } from './text';

export function reportOutput(report: Report): Output {
  const { root, ...fields } = report;
  return {
    text: (style) => reportText(report, style),
    markdown: () => reportMarkdown(report),
    json: () => ({
      ...fields,
      findings: report.findings.map((finding) => findingJson(finding, root)),
    }),
  };
}

function findingJson(
  { check, level, ref, message, hints, commits, omitted, rewrite, undecided }: Finding,
  root: string | undefined,
): Record<string, unknown> {
  return {
    check,
    level,
    ref,
    message,
    hints: hints.map((hint) => hintCommand(hint, root)),
    commits: commits.map(commitJson),
    omitted: omitted === 0 ? undefined : omitted,
    rewrite: rewrite && rewriteJson(rewrite),
    undecided,
  };
}
