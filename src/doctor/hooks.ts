import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isExecutable } from '../git/run/program';
import { cloneCommand, configuredCommand } from '../install/configured-hooks';
import type { HookName } from '../install/hook-blocks';
import { firstHook, hookChain } from '../install/hook-chain';
import { activeHooksFolder, activeHuskyFolder } from '../install/hooks-folder';
import { isHuskyStub } from '../install/stubs';
import type { WorkTree } from '../install/work-tree';
import { SELF, type Step } from '../model/hint';
import { readIfPossible } from '../support/files';
import { fix, type Diagnosis } from './diagnosis';
import { probe, type ProbeResult } from './probe';

type Fault = Pick<Diagnosis, 'message' | 'hints'>;

/** `init` is the command that repairs the installation in this work tree. */
export async function examineHook(repo: WorkTree, hook: HookName, init: Step): Promise<Diagnosis> {
  const verdict = (fault: Fault | undefined, name: string): Diagnosis =>
    fault
      ? {
          check: hook,
          level: 'error',
          ...fault,
          message: `${name} does not work in ${repo.root}: ${fault.message}`,
        }
      : { check: hook, level: 'ok', message: `${name} reaches gitpeek-check in ${repo.root}` };

  const blocking = switchedOff(repo, hook) ?? brokenFile(repo, hook, init);
  if (blocking) return verdict(blocking, hook);
  const command = await configuredCommand(repo, hook);
  const configured = command === undefined ? undefined : await probe(repo, hook, command);
  // A configured hook does nothing where the file in the hooks folder starts with the guard.
  if (configured && (configured.reached || configured.lastWords !== '')) {
    return command === cloneCommand(hook)
      ? verdict(faultWhenRun(configured, hook, init), hook)
      : verdict(faultWhenRun(configured, hook, [SELF, 'init', '--global']), `the global ${hook}`);
  }
  const fault = missingGuard(repo, hook, init) ?? faultWhenRun(await probe(repo, hook), hook, init);
  return verdict(fault, hook);
}

function switchedOff({ config }: WorkTree, hook: HookName): Fault | undefined {
  if (process.env.HUSKY === '0') {
    return { message: 'HUSKY=0 is set', hints: fix(['unset', 'HUSKY']) };
  }
  const key = `hook.${hook}.enabled`;
  if (config.flag(key) !== false) return undefined;
  return { message: `${key} is false`, hints: fix(['git', 'config', key, 'true']) };
}

/** A file that fails or hangs whenever Git runs it, so that it is better not run. */
function brokenFile(repo: WorkTree, hook: HookName, init: Step): Fault | undefined {
  const chain = hookChain(repo, hook).map((file) => ({ file, text: readIfPossible(file) ?? '' }));
  const crlf = chain.find(({ text }) => text.includes('\r\n') && !text.includes('\0'));
  if (crlf) {
    return {
      message: `${crlf.file} has CRLF line endings`,
      hints: fix(['perl', '-pi', '-e', 's/\\r$//', crlf.file]),
    };
  }
  const orphan = chain.find(
    ({ file, text }) =>
      /^\. .*_\/husky\.sh/m.test(text) && !existsSync(join(dirname(file), '_', 'husky.sh')),
  );
  return orphan && { message: `${orphan.file} needs husky's _/husky.sh`, hints: fix(init) };
}

/** Found without running anything: a hook that is not ours may do anything. */
function missingGuard(repo: WorkTree, hook: HookName, init: Step): Fault | undefined {
  const path = firstHook(repo, hook);
  if (existsSync(dirname(path)) && !statSync(dirname(path)).isDirectory()) {
    return notAFolder(repo, init);
  }
  const husky = activeHuskyFolder(repo);
  if (!existsSync(path)) {
    const why =
      husky === undefined
        ? ''
        : "; `git clean -x` or a sparse checkout removes husky's stubs, and a new worktree may lack them";
    return { message: `Git looks for ${path}, which does not exist${why}`, hints: fix(init) };
  }
  if (!statSync(path).isFile()) {
    return { message: `${path} is not a file; remove it, then run init` };
  }

  const unrunnable = [path, `${path}.legacy`].find(
    (file) => existsSync(file) && !isExecutable(file),
  );
  if (unrunnable) {
    return { message: `${unrunnable} is not executable`, hints: fix(['chmod', '+x', unrunnable]) };
  }

  const callsGuard = (file: string): boolean =>
    /gitpeek-check|lefthook/.test((readIfPossible(file) ?? '').replace(/^#.*/gm, ''));
  if (hookChain(repo, hook).some(callsGuard)) return undefined;
  const message =
    husky !== undefined && isHuskyStub(readIfPossible(path) ?? '')
      ? `a run of husky alone has written ${path}, and on this branch ${join(husky, hook)} is missing or does not call gitpeek-check`
      : `${path} does not call gitpeek-check`;
  return { message, hints: fix(init) };
}

/** People set core.hooksPath to /dev/null to switch all hooks off. */
function notAFolder(repo: WorkTree, init: Step): Fault {
  const message = `Git looks for hooks in ${activeHooksFolder(repo)}, which is not a folder`;
  if (repo.config.get('core.hookspath') === undefined) return { message };
  const scope = repo.localConfig.get('core.hookspath') === undefined ? '--global' : '--local';
  return {
    message: `${message}; core.hooksPath says so`,
    hints: fix(['git', 'config', scope, '--unset', 'core.hooksPath'], init),
  };
}

function faultWhenRun(
  { reached, gotInput, failed, lastWords }: ProbeResult,
  hook: HookName,
  init: Step,
): Fault | undefined {
  if (!reached) {
    const why = lastWords || 'an earlier `exit`, or HUSKY=0 in ~/.config/husky/init.sh, may be why';
    // Those name their own fix.
    const hints = /init\.sh$|HUSKY=0/.test(lastWords) ? [] : fix(init);
    return { message: `it ends without reaching gitpeek-check (${why})`, hints };
  }
  if (!gotInput) {
    return {
      message:
        'its input does not arrive; move gitpeek-check in front of any command that reads it',
    };
  }
  if (hook === 'pre-push' && !failed) {
    return { message: 'it ignores a refusal; add "|| exit" to the line that calls gitpeek-check' };
  }
  return undefined;
}
