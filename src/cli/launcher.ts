// The bin. It is compiled for Node 12, so that a Node that is too old for the rest can be told so.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { programPath } from '../git/run/program';
import { startBundle } from './code-cache';

const OLDEST = { major: 20, minor: 5 };

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if ((major - OLDEST.major || minor - OLDEST.minor) >= 0) {
  startBundle();
} else {
  process.exitCode = handleOldNode();
}

/** An editor often finds another Node than the shell does. Husky's init.sh is where users choose one. */
function handleOldNode(): number {
  const { XDG_CONFIG_HOME = '', HOME = '', GITPEEK_RETRIED } = process.env;
  const startup = join(XDG_CONFIG_HOME || join(HOME, '.config'), 'husky', 'init.sh');
  const [command, hook] = process.argv.slice(2);
  if (command === 'hook' && !GITPEEK_RETRIED && existsSync(startup)) {
    const retry = '. "$0" </dev/null; GITPEEK_RETRIED=1 exec node "$@"';
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- src/git/run needs a newer Node.
    const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
    const { status } = spawnSync(
      programPath('sh'),
      ['-c', retry, startup, ...process.argv.slice(1)],
      {
        stdio: 'inherit',
      },
    );
    if (status !== null) return status;
  }
  const fix = command === 'hook' ? `put its folder first on PATH in ${startup}` : 'install it';
  process.stderr.write(
    `gitpeek-check: Node ${process.versions.node} (${process.execPath}) is too old; it needs ${OLDEST.major}.${OLDEST.minor} or later: ${fix}\n`,
  );
  // A failing post-checkout hook makes `git switch` itself fail.
  return hook === 'post-checkout' ? 0 : 2;
}
