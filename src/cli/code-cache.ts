// Compiling is a large part of a short run's time, so V8's result is kept for each file and command.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';
import { readCache, writeCache } from '../support/user-cache';
import { EXIT } from './command';
import type * as Entry from './start';

interface Module {
  exports: unknown;
}

/** What the build makes of each file in dist/. */
type Wrapper = (exports: unknown, load: typeof loadModule, module: Module, folder: string) => void;

const modules = new Map<string, Module>();
/** The files that were compiled in this run, by the name of their cache. */
const uncached = new Map<string, Script>();

export function startBundle(): void {
  process.once('beforeExit', () => {
    keepCompiledCode();
    // All output has been written, and an orderly shutdown of V8 takes time.
    process.exit();
  });
  (loadModule('./cli.cjs') as typeof Entry).start(process.argv.slice(2));
}

/** The bundles' `require`. */
function loadModule(name: string): unknown {
  const known = modules.get(name);
  if (known) return known.exports;
  const module: Module = { exports: {} };
  if (name.startsWith('./')) compile(basename(name))(module.exports, loadModule, module, __dirname);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It is one of Node's own.
  else module.exports = require(name);
  modules.set(name, module);
  return module.exports;
}

function compile(file: string): Wrapper {
  const filename = join(__dirname, file);
  const cacheName = `${file}-${commandName()}-${process.version}-${process.arch}`;
  const cachedData = readCache(cacheName);
  // The build makes sure that it is in ASCII, which is much quicker to read as bytes.
  const script = new Script(readFileSync(filename).toString('latin1'), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.set(cacheName, script);
  return script.runInThisContext() as Wrapper;
}

/** Commands do not share a cache, since it takes time to read the functions that only others run. */
function commandName(): string {
  const [command = '', hook = ''] = process.argv.slice(2);
  return /^[a-z][a-z-]{0,19}$/.exec(command === 'hook' ? hook : command)?.[0] ?? 'check';
}

/**
 * A cache holds the functions that have run, so it has to come from a usual run. The very first one
 * is not, since it parses the policy, and neither is one that stops at a mistyped command.
 */
function keepCompiledCode(): void {
  if (uncached.size === 0 || process.exitCode === EXIT.couldNotRun) return;
  if (readCache('has-run')) {
    for (const [name, script] of uncached) writeCache(name, script.createCachedData());
  } else {
    writeCache('has-run', Buffer.from('yes'));
  }
}
