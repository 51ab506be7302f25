import { withoutCredentials } from '../git/remote/urls';
import type { CheckEvent } from '../model/event';
import type { Finding, Report } from '../model/finding';
import { severity } from '../model/levels';

/** One report for a push to several URLs. What holds only at a later one is told with that URL. */
export async function judgeEachUrl(
  [first, ...others]: readonly [CheckEvent, ...CheckEvent[]],
  judge: (event: CheckEvent) => Promise<Report>,
): Promise<Report> {
  const report = await judge(first);
  const textOf = ({ check, message }: Finding): string => `${check} ${message}`;
  const told = new Set(report.findings.map(textOf));
  const findings = [...report.findings];
  let { ok } = report;
  for (const event of others) {
    const url = withoutCredentials(event.push?.remote.url ?? '');
    const there = await judge(event);
    ok &&= there.ok;
    for (const finding of there.findings.filter((finding) => !told.has(textOf(finding)))) {
      findings.push({ ...finding, message: `at ${url}: ${finding.message}` });
    }
  }
  return {
    ...report,
    ok,
    findings: findings.sort((a, b) => severity(a.level) - severity(b.level)),
  };
}
