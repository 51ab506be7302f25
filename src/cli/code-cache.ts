// Compiling the bundle is a large part of a hook's time, so hooks keep V8's result.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readCache, writeCache } from '../support/user-cache';

export function startBundle(): void {
  const filename = join(__dirname, 'cli.cjs');
  const [command, hook = ''] = process.argv.slice(2);
  const isHook = command === 'hook' && /^[a-z-]+$/.test(hook);
  const cacheName = `${hook}-${process.version}-${process.arch}`;
  const cachedData = isHook ? readCache(cacheName) : undefined;

  // The build makes sure that it is one function, and in ASCII, which is much quicker to read as bytes.
  const source = readFileSync(filename).toString('latin1');
  const script = new Script(source, { filename, cachedData });
  process.once('beforeExit', () => {
    if (isHook && (!cachedData || script.cachedDataRejected)) keepCompiledCode(script, cacheName);
    // All output has been written, and an orderly shutdown of V8 takes time.
    process.exit();
  });
  (script.runInThisContext() as (load: NodeJS.Require, directory: string) => void)(
    require,
    __dirname,
  );
}

/** It holds every function that has run. A first run also parses the policy, so it waits for the second. */
function keepCompiledCode(script: Script, cacheName: string): void {
  if (readCache('has-run')) writeCache(cacheName, script.createCachedData());
  else writeCache('has-run', Buffer.from('yes'));
}
