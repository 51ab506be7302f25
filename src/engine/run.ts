import type { Check, Subject } from '../checks/check';
import { CHECKS } from '../checks/registry';
import type { Context } from '../facts/context';
import { updates } from '../facts/updates';
import { branchOf } from '../git/refs/names';
import { upstreamOf } from '../git/remote/remotes';
import type { Settings } from '../model/check';
import type { Finding, Observation, Report } from '../model/finding';
import { severity } from '../model/levels';
import { type Update } from '../model/update';
import { groupBy } from '../support/collections';
import { messageOf } from '../support/errors';
import { didYouMean } from '../support/words';
import { skippedIds } from './skip';

export interface RunOptions {
  /** Warnings fail too. */
  strict?: boolean;
}

export async function runPolicy(
  context: Context,
  { strict = false }: RunOptions = {},
): Promise<Report> {
  const ids = CHECKS.map(({ id }) => id);
  const skips = skippedIds();
  const pushed = await updates(context);
  const due = CHECKS.map((check) => ({
    check,
    subjects: subjectsOf(check, context, pushed),
  })).filter(({ subjects }) => subjects.length > 0);
  const results = await Promise.all(
    due
      .filter(({ check }) => !skips.includes(check.id))
      .flatMap(({ check, subjects }) =>
        subjects.map((subject) => runCheck(check, context, subject)),
      ),
  );
  const findings = withoutRepeats(results.flat()).sort(
    (a, b) => severity(a.level) - severity(b.level),
  );
  const unknownSkips = skips
    .filter((id) => !ids.includes(id))
    .map((id) => `GITPEEK_SKIP names "${id}", which is not a check.${didYouMean(id, ids)}`);
  const failing = findings.filter(
    ({ level }) => severity(level) >= severity(strict ? 'warn' : 'error'),
  );
  const report = {
    root: context.repo.root,
    ok: failing.length === 0,
    event: context.event.name,
    findings,
    skipped: due.map(({ check }) => check.id).filter((id) => skips.includes(id)),
    notes: [...(context.event.notes ?? []), ...unknownSkips],
  };
  const hasOverride = findings.some(({ hints }) => hints.some(({ overrides }) => overrides));
  if (report.ok && !hasOverride) return report;
  return (await import('./ways-through')).withWaysThrough(context, pushed, report, failing);
}

/** Overrides can give each ref its own settings. A check runs once for all refs with the same ones. */
function subjectsOf(check: Check, context: Context, pushed: readonly Update[]): Subject[] {
  const { policy, event, repo } = context;
  const settingsFor = (ref: string | undefined): Settings =>
    policy.settings(check, ref && branchOf(ref));
  const byBranch = groupBy(pushed, ({ ref }) => branchOf(ref));
  const bySettings = groupBy(byBranch.values(), (group) =>
    JSON.stringify(settingsFor(group[0]?.ref)),
  );
  const subjects = [...bySettings.values()].map((groups) => ({
    updates: groups.flat(),
    settings: settingsFor(groups[0]?.[0]?.ref),
  }));
  if (subjects.length === 0) {
    const upstream = upstreamOf(repo.config, event.branch);
    const branch = (upstream && branchOf(upstream.ref)) ?? event.branch;
    subjects.push({ updates: [], settings: policy.settings(check, branch) });
  }
  return subjects.filter(
    ({ settings }) => settings.level !== 'off' && settings.events.includes(event.name),
  );
}

async function runCheck(check: Check, context: Context, subject: Subject): Promise<Finding[]> {
  // A check that could not run has not passed: it reports that at its own level.
  const observations: Observation[] = await check
    .run(context, subject)
    .catch((error: unknown) => [
      { message: `could not be decided: ${messageOf(error)}`, undecided: true },
    ]);
  const configured = subject.settings.level as Finding['level'];
  return observations.map(({ atMost = 'error', hints = [], commits = [], ...rest }) => ({
    ...rest,
    check: check.id,
    level: severity(atMost) < severity(configured) ? atMost : configured,
    hints,
    commits,
  }));
}

function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const byText = findings.map(
    (finding) => [`${finding.check} ${finding.level} ${finding.message}`, finding] as const,
  );
  return [...new Map(byText).values()];
}
