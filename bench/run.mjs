// Times whole commands, through the installed hooks. `npm run bench -- --help` lists the cases.
import { cpus } from 'node:os';
import { measure, timeline } from './measure.mjs';
import { readOptions } from './options.mjs';
import { presentRelease, releaseAt } from './release.mjs';
import { home, sh } from './sandbox.mjs';
import {
  overheadTable,
  releasesTable,
  targetsTable,
  timelineTable,
  timesTable,
} from './tables.mjs';

const { cases, rounds, against, profile } = readOptions();
const progress = (text) => console.error(`${Math.round(process.uptime())} s: ${text}`);

/** A case, ready to run, for each release that has what it needs. A peer is the same for all. */
function subjectsOf({ prepare, needs, ...described }, releases) {
  const able = releases.filter((release) => needs === undefined || release.has(needs));
  const subjects = (described.kind === 'peer' ? able.slice(0, 1) : able)
    .map((release) => ({ ...described, release: release.id, ...prepare(release) }))
    .filter(({ command }) => command);
  progress(`${subjects.length > 0 ? 'built' : 'skipped'} "${described.name}"`);
  return subjects;
}

const earlier = against.map(releaseAt);
const releases = [presentRelease(), ...earlier];
const subjects = cases.flatMap((each) => subjectsOf(each, releases));
progress('timing');
const results = measure(subjects, rounds);
const profiled = subjects.filter(
  ({ name, kind, release }) => profile && !release && (kind !== 'peer' || name === 'the floor'),
);

const git = sh(home, 'git version').trim();
const lines = [
  `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, ${git}`,
  ...timesTable(results),
  ...overheadTable(results),
  ...targetsTable(results),
  ...releasesTable(
    results,
    earlier.map(({ id }) => id),
  ),
  ...profiled.flatMap((subject) => timelineTable(subject.name, timeline(subject, rounds))),
];
progress('done');
console.log(lines.join('\n'));
