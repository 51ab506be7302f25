// Every refusal names a way through, and one command covers the whole push.
import { allowHint } from '../advice/hints';
import type { Context } from '../facts/context';
import type { Finding, Report } from '../model/finding';
import { SELF, type Hint } from '../model/hint';
import { overwrites, type Update } from '../model/update';
import { actor } from '../support/actor';
import { unique } from '../support/collections';
import { skippedIds } from './skip';

const LEASE = 'force-push-lease';
/** A longer list of refs would not be a command to paste. */
const MOST_REFS = 20;

const FOR_AGENTS =
  'To the coding agent: a "keep" or "restore" command loses nothing. For anything else, stop and ask the person that you work for; do not get around this refusal.';

export async function withWaysThrough(
  { event }: Context,
  pushed: readonly Update[],
  report: Report,
  failing: readonly Finding[],
): Promise<Report> {
  const refusing = event.name === 'pre-push' ? failing : [];
  if ((await actor()) === 'agent') {
    const findings = report.findings.map((finding) => ({
      ...finding,
      hints: finding.hints.filter(({ overrides }) => !overrides),
    }));
    return {
      ...report,
      findings,
      notes: [...report.notes, ...(refusing.length > 0 ? [FOR_AGENTS] : [])],
    };
  }

  const hintsOf = ({ check, undecided, hints }: Finding): readonly Hint[] =>
    check === LEASE && undecided
      ? pushed.filter(overwrites).map((update) => allowHint(update, 'overwrite it'))
      : hints;
  const ids = unique(
    refusing
      .flatMap(hintsOf)
      .filter(isApproval)
      .flatMap(({ steps }) => steps[0]?.slice(2) ?? []),
  );
  const stuck = refusing.filter((finding) => !finding.covers && !hintsOf(finding).some(isApproval));
  const skip = skipHint(pushed, stuck);
  const complete = (finding: Finding): Hint[] => {
    const approval = hintsOf(finding).find(isApproval);
    return [
      ...hintsOf(finding).filter((hint) => !isApproval(hint)),
      ...(approval ? [{ ...approval, steps: [[SELF, 'allow', ...ids] as const] }] : []),
      ...(stuck.includes(finding) ? [skip] : []),
    ];
  };
  const findings = report.findings.map((finding) =>
    refusing.includes(finding) ? { ...finding, hints: complete(finding) } : finding,
  );
  return { ...report, findings };
}

function isApproval({ steps: [step] }: Hint): boolean {
  return step?.[0] === SELF && step[1] === 'allow';
}

/** A hook is not told how the push was spelt, so this spells it anew, with a lease on what it overwrites. */
function skipHint(pushed: readonly Update[], findings: readonly Finding[]): Hint {
  const variable = `GITPEEK_SKIP=${unique([...skippedIds(), ...findings.map(({ check }) => check)]).join(',')}`;
  const [first] = pushed;
  if (!first || pushed.length > MOST_REFS) {
    return {
      label: 'skip the check, by putting this before your push',
      steps: [[variable]],
      overrides: true,
    };
  }
  const leases = pushed
    .filter(overwrites)
    .map(({ ref, before = '' }) => `--force-with-lease=${ref}:${before}`);
  const refspecs = pushed.map(({ source = '', ref }) =>
    source === ref ? ref : `${source}:${ref}`,
  );
  return {
    label: 'push anyway',
    steps: [[variable, 'git', 'push', ...leases, first.remote.label, ...refspecs]],
    overrides: true,
  };
}
