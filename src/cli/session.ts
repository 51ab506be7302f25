import { CHECKS } from '../checks/registry';
import type { Session } from '../facts/context';
import { rememberListing } from '../facts/seen-tips';
import { Network } from '../git/remote/network';
import { limitLazyFetching } from '../git/remote/partial-clone';
import { openRepository } from '../git/repository';
import { Git } from '../git/run/runner';
import { loadPolicy } from '../policy/load';
import type { Arguments } from './arguments';
import { terminalProgress } from './progress';
import { isTerminal } from './streams';

export async function openSession(args: Arguments, configListing?: string): Promise<Session> {
  const offline = args.oneOf('offline', 'fetch') === 'offline';
  const repo = await openRepository(new Git(), configListing);
  const policy = await loadPolicy(CHECKS, repo.root, args.value('config'));
  const network = new Network(repo.git, {
    timeoutMs: policy.timeoutMs,
    offline,
    mayPrompt: args.operands[0] !== 'hook' && isTerminal('stdin') && isTerminal('stderr'),
    progress: terminalProgress(),
    onBranches: (address, tips) => rememberListing(repo, address, tips),
  });
  return { repo: limitLazyFetching(repo, network), policy, network };
}
