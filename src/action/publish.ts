import { appendFileSync, writeFileSync } from 'node:fs';
import * as core from '@actions/core';
import { type Finding } from '../model/finding';
import { commitsToShow, hintCommand, hintLabel } from '../report/finding';
import { render } from '../report/output';
import { reportOutput } from '../report/report';
import { inert } from '../report/safe';
import { styleFor } from '../report/style';
import { shortId } from '../support/words';
import type { Inspection } from './inspect';
import { jobSummary } from './summary';

// GitHub's limits for one step.
const MOST_ANNOTATIONS = 10;
const LONGEST_ANNOTATION = 4000;

/** Hands the result to the runner: log, annotations, summary, report file and outputs. */
export function publish(inspection: Inspection, reportPath: string, errorsFail: boolean): void {
  const { report, forced, rewrite, ahead, behind, conflicts } = inspection;
  const output = reportOutput(report);
  const style = styleFor(undefined, 'auto');
  core.info(render(output, 'text', style).trimEnd());

  // A red annotation on a step that passes would mislead.
  const errors = report.findings.filter(({ level }) => level === 'error');
  const warnings = report.findings.filter(({ level }) => level === 'warn');
  annotate(core.error, errorsFail ? errors : []);
  annotate(core.warning, errorsFail ? warnings : [...errors, ...warnings]);

  const summaryPath = process.env.GITHUB_STEP_SUMMARY;
  if (summaryPath) appendFileSync(summaryPath, jobSummary(inspection));
  writeFileSync(reportPath, render(output, 'json', style));
  for (const [name, value] of Object.entries({
    ok: report.ok,
    forced,
    rewrite: rewrite?.kind,
    ahead,
    behind,
    conflicts,
    report: reportPath,
  })) {
    core.setOutput(name, value ?? '');
  }
}

function annotate(emit: typeof core.error, findings: readonly Finding[]): void {
  for (const finding of findings.slice(0, MOST_ANNOTATIONS)) {
    // The hints come before the commits, so that it is the list that gets cut.
    const lines = [
      inert(finding.message),
      ...finding.hints.map((hint) => `${hintLabel(hint)} ${hintCommand(hint, undefined)}`),
      ...commitsToShow(finding).shown.map(
        ({ sha, subject }) => `${shortId(sha)} ${inert(subject.slice(0, 100))}`,
      ),
    ];
    emit(lines.join('\n').slice(0, LONGEST_ANNOTATION), {
      title: `gitpeek-check: ${finding.check}`,
    });
  }
}
