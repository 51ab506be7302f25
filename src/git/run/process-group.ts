// A process in a group of its own has no terminal to prompt on, and can be stopped with its helpers.
// But it gets none of our signals, and SIGKILL leaves us no time to pass one on. So a shell reads
// the list of our groups from a pipe, and kills those that are still on it when the pipe closes.
import { startChild, type Child, type StartOptions } from './child';

const GRACE_MS = 200;
const WATCHDOG = `while read -r line; do groups=$line; done
  [ -z "$groups" ] || { exec 2>/dev/null; kill -TERM $groups; sleep ${GRACE_MS / 1000}; kill -KILL $groups; }`;

/** As `kill` names them: the leader's id, negated. */
const groups = new Set<number>();
/** Questions that are asked side by side share one. */
let watchdog: Child | undefined;

export function startInOwnGroup(
  program: string,
  args: readonly string[],
  options: StartOptions,
): Child {
  const child = startChild(program, args, { ...options, detached: true });
  if (child.pid === undefined) return child;
  const group = -child.pid;
  watch(group);
  let killed: Promise<void> | undefined;
  return {
    ...child,
    kill: () => void (killed ??= killGroup(group)),
    ended: child.ended.then(async (ending) => {
      await killed;
      await release(group);
      return ending;
    }),
  };
}

function watch(group: number): void {
  groups.add(group);
  watchdog ??= startWatchdog();
  sendGroups();
}

function startWatchdog(): Child {
  const shell = startChild('/bin/sh', ['-c', WATCHDOG], { cwd: '/', input: '', detached: true });
  // Without it, we can still stop a group for as long as we live.
  shell.stdin?.on('error', () => undefined);
  return shell;
}

async function release(group: number): Promise<void> {
  groups.delete(group);
  sendGroups();
  if (groups.size > 0) return;
  const idle = watchdog;
  watchdog = undefined;
  idle?.stdin?.end();
  await idle?.ended;
}

function sendGroups(): void {
  watchdog?.stdin?.write(`${[...groups].join(' ')}\n`);
}

/** Git removes its lock files on SIGTERM. A helper may ignore that signal. */
async function killGroup(group: number): Promise<void> {
  try {
    process.kill(group, 'SIGTERM');
    await new Promise((resolve) => setTimeout(resolve, GRACE_MS));
    process.kill(group, 'SIGKILL');
  } catch {
    // Nothing is left of it.
  }
}
