import { isatty } from 'node:tty';
import { CHECKS } from '../checks/registry';
import type { Session } from '../facts/context';
import { rememberListing } from '../facts/seen-tips';
import { configAskedAhead } from '../git/config-ahead';
import { Network } from '../git/remote/network';
import { limitLazyFetching } from '../git/remote/partial-clone';
import { openRepository } from '../git/repository';
import { Git } from '../git/run/runner';
import { loadPolicy } from '../policy/load';
import type { Arguments } from './arguments';
import { terminalProgress } from './progress';

export async function openSession(args: Arguments): Promise<Session> {
  const offline = args.oneOf('offline', 'fetch') === 'offline';
  // The bin has asked in the folder where it was started.
  const configAhead = args.has('directory') ? undefined : configAskedAhead();
  const repo = await openRepository(new Git(), configAhead);
  const policy = await loadPolicy(CHECKS, repo.root, args.value('config'));
  const network = new Network(repo.git, {
    timeoutMs: policy.timeoutMs,
    offline,
    mayPrompt: args.operands[0] !== 'hook' && isatty(0) && isatty(2),
    progress: terminalProgress(),
    onBranches: (address, tips) => rememberListing(repo, address, tips),
  });
  return { repo: limitLazyFetching(repo, network), policy, network };
}
