import type { Git } from '../run/runner';
import { HEADS } from './names';

export interface UpstreamState {
  upstream: string;
  ahead: number;
  behind: number;
  gone: boolean;
}

/** By full ref name, for the local branches that have an upstream. As of the last fetch. */
export async function upstreamStates(git: Git): Promise<Map<string, UpstreamState>> {
  const format = '--format=%(refname) %(upstream:short) %(upstream:track)';
  const states = new Map<string, UpstreamState>();
  for (const line of await git.lines(['for-each-ref', format, HEADS])) {
    const [ref = '', upstream, ...words] = line.split(' ');
    const track = words.join(' ');
    const amount = (word: string): number =>
      Number(new RegExp(`${word} (\\d+)`).exec(track)?.[1] ?? 0);
    if (upstream) {
      states.set(ref, {
        upstream,
        ahead: amount('ahead'),
        behind: amount('behind'),
        gone: track === '[gone]',
      });
    }
  }
  return states;
}
