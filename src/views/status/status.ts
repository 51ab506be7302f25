import { compare, type Comparison } from '../../facts/comparison';
import type { Session } from '../../facts/context';
import { seenToHaveMoved } from '../../facts/seen-tips';
import { countCommits } from '../../git/history/commits';
import { resolveObject, writeObject } from '../../git/objects/cat-file';
import { writeStandIn } from '../../git/objects/stand-ins';
import { currentBranch } from '../../git/refs/lookup';
import { HEADS } from '../../git/refs/names';
import type { Repository } from '../../git/repository';
import { withScratch, type Scratch } from '../../git/scratch';
import { operationInProgress, type Operation } from '../../git/work-tree/operations';
import { readStatus, type Uncommitted } from '../../git/work-tree/status';
import type { RemoteBranch } from '../../model/remote-branch';
import { present, unique } from '../../support/collections';
import { ago } from '../../support/duration';
import { ageWarnings } from '../sides';
import { fileRows, type FileRow } from './files';
import { forecastPull, noPull, type Pull, type PullSides } from './pull';
import { firstPush, NO_PUSH, pushOnto, type Push } from './push';
import { remoteSides, type RemoteSides } from './remote-sides';
import { ownRewrite, theirRewrite, type Advice, type Compared } from './rewrites';

/** The checked-out branch against its remote, with the uncommitted work. */
export interface Status extends RemoteSides {
  /** Undefined when HEAD is detached. */
  branch?: string;
  /** Undefined before the first commit. */
  head?: string;
  operation?: Operation;
  live: boolean;
  /** Why it may not be what the remote has. */
  warnings: string[];
  ahead: number;
  behind: number;
  /** How many commits of a destination other than the upstream the branch lacks. */
  behindDestination: number;
  pull: Pull;
  rewrite?: Advice;
  uncommitted: Uncommitted[];
  files: FileRow[];
}

export type PullResult = Pull['merge'] | 'blocked';

export function pullResult(status: Status): PullResult {
  const isBlocked = unfinishedOperation(status) ?? status.files.some(({ blocks }) => blocks);
  return isBlocked ? 'blocked' : status.pull.merge;
}

/** A bisection only detaches HEAD. Any other operation has to end before a pull can start. */
export function unfinishedOperation({ operation }: Status): Operation | undefined {
  return operation === 'bisect' ? undefined : operation;
}

export async function readBranchStatus(session: Session): Promise<Status> {
  const { repo } = session;
  // The work tree is read while the remote is asked.
  const reading = readStatus(repo);
  const [uncommitted, operation, rest] = await Promise.all([
    reading,
    operationInProgress(repo),
    withScratch(repo, (scratch) => compareWithRemote(session, scratch, reading)),
  ]);
  const { push, ...status } = rest;
  const asked = unique(present([status.source, status.destination]));
  const warnings = await Promise.all(asked.map((side) => warningsAbout(repo, side)));
  return {
    ...status,
    operation,
    live: asked.length > 0 && asked.every(({ live }) => live),
    warnings: unique(warnings.flat()),
    ahead: push.commits,
    uncommitted,
    files: fileRows(uncommitted, push.outgoing, status.pull),
  };
}

type Position = Omit<Status, 'live' | 'warnings' | 'ahead' | 'uncommitted' | 'files'> & {
  push: Push;
};

async function compareWithRemote(
  session: Session,
  scratch: Scratch,
  reading: Promise<Uncommitted[]>,
): Promise<Position> {
  const { repo } = session;
  const branch = await currentBranch(repo);
  const [head, sides] = await Promise.all([
    branch === undefined
      ? resolveObject(repo.git, 'HEAD')
      : repo.readRef(HEADS + branch).then((ref) => ref?.sha),
    remoteSides(session, branch),
  ]);
  const { source, destination } = sides;
  const alone = { ...sides, branch, head, behind: 0, behindDestination: 0, push: NO_PUSH };
  const nothingToPull = noPull('unknown', whyNoPull(branch, head, source));
  if (branch === undefined) return { ...alone, pull: nothingToPull };
  if (head === undefined) {
    if (source?.sha === undefined) return { ...alone, pull: nothingToPull };
    const first = await firstPull(scratch, source.sha);
    const pull = await forecastPull(repo, scratch, first, reading);
    return { ...alone, behind: first.comparison.behind, pull };
  }

  const compareWith = async (side: RemoteBranch | undefined): Promise<Compared | undefined> =>
    side?.sha === undefined
      ? undefined
      : {
          ...side,
          ...(await compareTips(repo, head, side.sha)),
          sha: side.sha,
          branch,
          localTip: head,
        };
  const [pulled, pushedElsewhere] = await Promise.all([
    compareWith(source),
    destination === source ? undefined : compareWith(destination),
  ]);
  const pushed = destination === source ? pulled : pushedElsewhere;
  // Until the destination exists, the upstream is what the work is measured against.
  const measure = pushed ?? pulled;
  const [pull, push, own, theirs] = await Promise.all([
    pulled
      ? forecastPull(repo, scratch, { ours: head, theirs: pulled.sha, comparison: pulled }, reading)
      : nothingToPull,
    measure
      ? pushOnto(scratch, head, measure)
      : destination && firstPush(repo, scratch, [branch, head], destination),
    pushed && ownRewrite(session, pushed),
    pulled && theirRewrite(session, pulled),
  ]);
  return {
    ...alone,
    behind: pulled?.behind ?? 0,
    behindDestination: pushedElsewhere?.behind ?? 0,
    pull,
    push: push ?? NO_PUSH,
    rewrite: own ?? theirs,
  };
}

async function compareTips(repo: Repository, ours: string, theirs: string): Promise<Comparison> {
  return ours === theirs ? { ahead: 0, behind: 0, bases: [ours] } : compare(repo, ours, theirs);
}

/** A pull into a branch with no commits is a fast-forward from an empty tree. */
async function firstPull(scratch: Scratch, tip: string): Promise<PullSides> {
  const { git } = scratch;
  const [empty, tree = '', behind] = await Promise.all([
    writeObject(git, 'tree'),
    resolveObject(git, `${tip}^{tree}`),
    countCommits(git, { from: [tip] }),
  ]);
  const ours = writeStandIn(scratch, { tree: empty, parents: [] });
  const theirs = writeStandIn(scratch, { tree, parents: [ours] });
  return { ours, theirs, comparison: { ahead: 0, behind, bases: [ours] } };
}

function whyNoPull(
  branch: string | undefined,
  head: string | undefined,
  source: RemoteBranch | undefined,
): string {
  if (branch === undefined) return 'HEAD is detached';
  if (head === undefined) return 'no commits yet';
  if (!source) return 'no upstream';
  return source.live ? 'the upstream is gone' : 'the upstream is gone, or was never fetched';
}

async function warningsAbout(repo: Repository, side: RemoteBranch): Promise<string[]> {
  const seen = side.live ? undefined : await seenToHaveMoved(repo, side);
  return [
    ...(await ageWarnings(repo, side)),
    ...(seen ? [`${side.label} is known to have changed since (seen ${ago(seen.time)}).`] : []),
  ];
}
