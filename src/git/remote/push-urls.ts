import { unique } from '../../support/collections';
import type { GitConfig } from '../config';
import { findPushRemote, findRemote } from './remotes';

/** Every URL that a push to a remote goes to, in Git's order. Empty for a URL that no remote has. */
export function pushUrls(config: GitConfig, name = ''): string[] {
  const plain = (url: string): string => findRemote(config, url).url;
  const explicit = config.all(`remote.${name}.pushurl`);
  if (explicit.length > 0) return unique(explicit.map(plain));
  const urls = config.all(`remote.${name}.url`);
  // Once `pushInsteadOf` has matched one URL, Git leaves out those that it does not match.
  const aliases = urls.flatMap((url) => {
    const alias = findPushRemote(config, url).url;
    return alias === plain(url) ? [] : [alias];
  });
  return unique(aliases.length > 0 ? aliases : urls.map(plain));
}
