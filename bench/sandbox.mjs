// A temporary home in which everything runs, apart from this machine's settings.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const project = fileURLToPath(new URL('..', import.meta.url));
export const home = mkdtempSync(join(tmpdir(), 'gitpeek-bench-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

// A collection in the background would slow whatever is timed next.
writeFileSync(
  join(home, '.gitconfig'),
  `[user]\nname = ada\nemail = ada@example.com\n[init]\ndefaultBranch = main
[gc]\nauto = 0\n[maintenance]\nauto = false\n`,
);

// Nothing else is inherited. NODE_EXTRA_CA_CERTS, for one, slows every start of Node.
const ENVIRONMENT = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' };

/** Returns all that the command prints, and throws unless it ends with `exitCode`. */
export function run(cwd, [program, ...args], { env, input, exitCode = 0 } = {}) {
  const options = { cwd, input, env: { ...ENVIRONMENT, ...env }, maxBuffer: Infinity };
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  if (error) throw error;
  const output = `${stdout}${stderr}`;
  if (status !== exitCode) {
    throw new Error(`${program} ${args.join(' ')} exited with ${status} in ${cwd}:\n${output}`);
  }
  return output;
}

export function sh(cwd, script) {
  return run(cwd, ['sh', '-ec', script]);
}

/** Builds each fixture on first use, so that the cases which are not chosen cost nothing. */
export function once(build) {
  const built = new Map();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!built.has(key)) built.set(key, build(...args));
    return built.get(key);
  };
}
