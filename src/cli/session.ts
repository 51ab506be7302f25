import { CHECKS } from '../checks/registry';
import type { Session } from '../facts/context';
import { Network } from '../git/network';
import { limitLazyFetching, openRepository } from '../git/repository';
import { loadPolicy } from '../policy/load';
import type { Arguments } from './arguments';
import { terminalProgress } from './progress';

export async function openSession(args: Arguments): Promise<Session> {
  const offline = args.oneOf('offline', 'fetch') === 'offline';
  const repo = await openRepository();
  const policy = await loadPolicy(CHECKS, repo.root, args.value('config'));
  const { timeoutMs } = policy;
  return {
    repo: limitLazyFetching(repo, timeoutMs, offline),
    policy,
    network: new Network(repo.git, { timeoutMs, offline, progress: terminalProgress() }),
  };
}
