import { spawnSync } from 'node:child_process';

/** `describe` for tests that need a system tool. Without it they are skipped by name, except in CI. */
export function needs(tool) {
  if (process.env.CI || spawnSync('bash', ['-c', `command -v ${tool}`]).status === 0) {
    return describe;
  }
  process.stderr.write(`Skipping the tests that need ${tool}: it is not installed.\n`);
  return describe.skip;
}

/** `describe` for tests of signals, modes and links, which Windows does not have. */
export const onPosix = process.platform === 'win32' ? describe.skip : describe;

/** `describe` for tests that are skipped by name wherever the machine is not fit for them, in CI too. */
function onlyWith(what, isPresent) {
  return (...args) => {
    if (isPresent()) return describe(...args);
    process.stderr.write(`Skipping "${args[0]}": it needs ${what}.\n`);
    return describe.skip(...args);
  };
}

function hasConfiguredHooks() {
  const [version] = /\d+\.\d+/.exec(spawnSync('git', ['version'], { encoding: 'utf8' }).stdout);
  return version.localeCompare('2.54', 'en', { numeric: true }) >= 0;
}

export const onNewGit = onlyWith('Git 2.54 or later', hasConfiguredHooks);
export const withBun = onlyWith('Bun', () => spawnSync('bun', ['--version']).status === 0);
