import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { remoteNames } from '../git/remote/remotes';
import type { HookName } from '../install/hook-blocks';
import type { WorkTree } from '../install/work-tree';
import { messageOf } from '../support/errors';
import { readIfPossible } from '../support/files';

export interface ProbeResult {
  reached: boolean;
  gotInput: boolean;
  /** Whether the hook as a whole failed. The tool refuses a probed push. */
  failed: boolean;
  lastWords: string;
}

const SILENCE_MS = 20_000;

/** npx and Bun put these on PATH for us, Bun's with a `node` in it. A real push has neither. */
const LENT_FOLDER = /node_modules[\\/]\.bin|[\\/]bun-node/;

/**
 * Runs a hook on a made-up event that asks for nothing to be done. Git names the hook and runs it, in
 * its own shell and environment. `git hook run` would too, but before Git 2.40 it cannot pass input.
 */
export async function probe(
  repo: WorkTree,
  hook: HookName,
  command = `"$(git rev-parse --git-path hooks/${hook})"`,
): Promise<ProbeResult> {
  const zero = '0'.repeat(repo.config.get('extensions.objectformat') === 'sha256' ? 64 : 40);
  const line = `(delete) ${zero} refs/gitpeek/probe ${zero}`;
  const [remote = '.'] = remoteNames(repo.config);
  const [args, input] = hook === 'pre-push' ? [[remote, '.'], [line]] : [['HEAD', 'HEAD', '1'], []];

  const folder = mkdtempSync(join(tmpdir(), 'gitpeek-'));
  const answer = join(folder, 'answer');
  const path = (process.env.PATH ?? '').split(delimiter).filter((one) => !LENT_FOLDER.test(one));
  let output = '';
  const exitCode = await repo.git
    .stream(['gitpeek-probe', ...args], (chunk) => (output += chunk.toString()), {
      config: [`alias.gitpeek-probe=!exec 2>&1; ${command}`],
      env: { GITPEEK_PROBE: answer, NO_COLOR: '1', PATH: path.join(delimiter) },
      input,
      exitCodes: Array.from({ length: 256 }, (_, code) => code),
      networkTimeoutMs: SILENCE_MS,
    })
    .catch((error: unknown) => (output = messageOf(error)));
  const received = readIfPossible(answer);
  rmSync(folder, { recursive: true, force: true });

  const lines = output
    .split('\n')
    .filter((text) => text.trim() !== '' && !text.startsWith('husky - '));
  return {
    reached: received !== undefined,
    gotInput: input.every((sent) => received?.includes(sent)),
    failed: exitCode !== 0,
    lastWords: lines.find((text) => text.includes('gitpeek-check: ')) ?? lines.at(-1) ?? '',
  };
}
