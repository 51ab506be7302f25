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

interface Compiled {
  script: Script;
  cacheName: string;
  /** V8's code, and a last byte that says whether it has stopped growing. */
  cache: Buffer | undefined;
}

const GROWING = 0;
const COMPLETE = 1;
const LEAST_GROWTH = 1.02;

const modules = new Map<string, Module>();
const compiled: Compiled[] = [];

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
  const cache = readCache(cacheName);
  const cachedData = cache?.subarray(0, -1);
  // The build makes sure that it is in ASCII, which is much quicker to read as bytes.
  const script = new Script(readFileSync(filename).toString('latin1'), { filename, cachedData });
  compiled.push({ script, cacheName, cache: script.cachedDataRejected ? undefined : cache });
  return script.runInThisContext() as Wrapper;
}

/** Commands do not share a cache, since it takes time to read the functions that only others run. */
function commandName(): string {
  const [command = '', hook = ''] = process.argv.slice(2);
  return /^[a-z][a-z-]{0,19}$/.exec(command === 'hook' ? hook : command)?.[0] ?? 'check';
}

/** A cache holds only the functions that have run, so it is written again until a run adds next to none. */
function keepCompiledCode(): void {
  const areComplete = compiled.every(({ cache }) => cache?.at(-1) === COMPLETE);
  // A run that stops at a mistake, or at a probe of `doctor`, adds none and proves nothing by that.
  const wasCutShort = process.exitCode === EXIT.couldNotRun || Boolean(process.env.GITPEEK_PROBE);
  if (areComplete || wasCutShort) return;
  for (const { script, cacheName, cache } of compiled) {
    const code = script.createCachedData();
    const hasGrown = code.length > (cache?.length ?? 0) * LEAST_GROWTH;
    writeCache(cacheName, Buffer.concat([code, Buffer.of(hasGrown ? GROWING : COMPLETE)]));
  }
}
