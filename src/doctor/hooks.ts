import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isExecutable } from '../install/disk';
import { globalCommand } from '../install/global';
import type { HookName } from '../install/hook-blocks';
import { activeHuskyFolder, firstHook, hookChain } from '../install/hooks-folder';
import type { WorkTree } from '../install/plan';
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

  const off = switchedOff(repo, hook);
  if (off) return verdict(off, hook);
  const command = await globalCommand(repo, hook);
  const global = command === undefined ? undefined : await probe(repo, hook, command);
  // It does nothing where the repository's own hook starts with the guard.
  if (global && (global.reached || global.lastWords !== '')) {
    return verdict(faultWhenRun(global, hook, [SELF, 'init', '--global']), `the global ${hook}`);
  }
  const fault = visibleFault(repo, hook, init) ?? faultWhenRun(await probe(repo, hook), hook, init);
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

/** Found without running anything: a hook with CRLF can hang, and one that is not ours may do anything. */
function visibleFault(repo: WorkTree, hook: HookName, init: Step): Fault | undefined {
  const path = firstHook(repo, hook);
  const chain = hookChain(repo, hook).map((file) => ({ file, text: readIfPossible(file) ?? '' }));
  if (!existsSync(path)) {
    return { message: `Git looks for ${path}, which does not exist`, hints: fix(init) };
  }

  const unrunnable = [path, `${path}.legacy`].find(
    (file) => existsSync(file) && !isExecutable(file),
  );
  if (unrunnable) {
    return { message: `${unrunnable} is not executable`, hints: fix(['chmod', '+x', unrunnable]) };
  }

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
  if (orphan) {
    return { message: `${orphan.file} needs husky's _/husky.sh`, hints: fix(init) };
  }
  if (chain.some(({ text }) => /gitpeek-check|lefthook/.test(text.replace(/^#.*/gm, '')))) {
    return undefined;
  }
  const husky = activeHuskyFolder(repo);
  const message =
    husky === undefined
      ? `${path} does not call gitpeek-check`
      : `on this branch, ${join(husky, hook)} is missing or does not call gitpeek-check`;
  return { message, hints: fix(init) };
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
