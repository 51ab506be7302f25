import { unique } from '../../support/collections';
import type { Git } from '../run/runner';
import { commonAncestor } from './merge-bases';

const [LEFT, RIGHT, BOTH] = [1, 2, 3];

/** The history between many tips, read once, so that any two are compared without a process. */
export class Ancestry {
  private readonly ids: string[];
  private readonly positions: Map<string, number>;
  private readonly parents: number[][];

  /** Each entry is a commit and then its parents. No parent comes before its child. */
  constructor(entries: readonly string[][]) {
    this.ids = entries.map(([sha = '']) => sha);
    this.positions = new Map(this.ids.map((sha, position) => [sha, position]));
    this.parents = entries.map(([, ...parents]) => parents.map((sha) => this.positionOf(sha)));
  }

  /** The commits that only `left` has, and those that only `right` has, newest first. */
  apart(left: string, right: string): [string[], string[]] {
    const sides: [string[], string[]] = [[], []];
    const marks = new Uint8Array(this.ids.length);
    let oneSided = 0;
    const mark = (position: number, side: number): void => {
      const before = marks[position];
      if (before === undefined) return;
      marks[position] = before | side;
      oneSided += Number((before | side) % BOTH !== 0) - Number(before % BOTH !== 0);
    };
    mark(this.positionOf(left), LEFT);
    mark(this.positionOf(right), RIGHT);
    for (let position = 0; oneSided > 0; position++) {
      const side = marks[position] ?? 0;
      if (side === 0) continue;
      if (side !== BOTH) {
        sides[side - 1]?.push(this.ids[position] ?? '');
        oneSided--;
      }
      for (const parent of this.parents[position] ?? []) mark(parent, side);
    }
    return sides;
  }

  /** Returns a test of whether an ancestor of `tip` came in through a merge, off its first-parent line. */
  mergedInto(tip: string): (ancestor: string) => boolean {
    const line = new Set([BELOW]);
    for (let at = this.positionOf(tip); at !== BELOW; at = this.parents[at]?.[0] ?? BELOW) {
      line.add(at);
    }
    return (ancestor) => !line.has(this.positionOf(ancestor));
  }

  private positionOf(sha: string): number {
    return this.positions.get(sha) ?? BELOW;
  }
}

/** The position of a commit that all the tips have, and that therefore was not read. */
const BELOW = -1;

/**
 * Reads down to where the tips meet. They are first taken to where they leave `trunk`, since one that
 * is unrelated, such as gh-pages, would otherwise have the whole history read.
 */
export async function readAncestry(
  git: Git,
  tips: readonly string[],
  trunk: string,
): Promise<Ancestry> {
  const branches = await walk(git, tips, trunk);
  const offTrunk = new Set(branches.map(([sha]) => sha));
  const onTrunk = unique([trunk, ...tips, ...branches.flat()]).filter((sha) => !offTrunk.has(sha));
  const floor = await commonAncestor(git, onTrunk);
  // The floor's parents are what is left out, so that it is still known whether it was merged in.
  const rest = await walk(git, [trunk], floor && `${floor}^@`);
  return new Ancestry([...branches, ...rest]);
}

async function walk(git: Git, tips: readonly string[], not?: string): Promise<string[][]> {
  const input = [...tips, ...(not === undefined ? [] : [`^${not}`])];
  const lines = await git.lines(['rev-list', '--topo-order', '--parents', '--stdin', '--'], {
    input,
  });
  return lines.map((line) => line.split(' '));
}
