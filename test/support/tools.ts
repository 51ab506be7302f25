import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';

/** `describe` for tests that need a system tool. Without it they are skipped by name, except in CI. */
export function needs(tool) {
  return describeIf(
    process.env.CI || spawnSync('bash', ['-c', `command -v ${tool}`]).status === 0,
    tool,
  );
}

/** `describe` for tests of signals, modes and links, which Windows does not have. */
export const onPosix = process.platform === 'win32' ? describe.skip : describe;

/** `describe` for tests that need a folder on another filesystem than the sandbox's, which it passes on. */
export function withOtherFilesystem() {
  const { dev } = statSync(process.env.TEST_RUN_FOLDER);
  const folder = [tmpdir(), '/dev/shm'].find(
    (path) => existsSync(path) && statSync(path).dev !== dev,
  );
  const block = describeIf(folder, 'a second filesystem');
  return (name, tests) => block(name, () => tests(folder));
}

function describeIf(isFit, what) {
  if (!isFit) process.stderr.write(`Skipping the tests that need ${what}.\n`);
  return isFit ? describe : describe.skip;
}

/** `describe` for tests of Git's configured hooks. On an older Git they are skipped; `.ci/run` runs them on a newer one. */
export function onNewGit() {
  const [version] = /\d+\.\d+/.exec(spawnSync('git', ['version'], { encoding: 'utf8' }).stdout);
  return describeIf(version.localeCompare('2.54', 'en', { numeric: true }) >= 0, 'Git 2.54');
}

/** `describe` for tests that run on Bun. Without it they are skipped, in CI too. */
export function withBun() {
  return describeIf(spawnSync('bun', ['--version']).status === 0, 'Bun');
}
