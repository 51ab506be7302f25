import { present, unique } from '../../support/collections';
import type { Commit } from './commits';

/** Part of history in memory: one walk by Git then answers questions about any number of refs. */
export class Graph {
  private readonly positions: Map<string, number>;

  constructor(readonly commits: readonly Commit[]) {
    this.positions = new Map(commits.map(({ sha }, position) => [sha, position]));
  }

  get(sha: string): Commit | undefined {
    return this.commits[this.positions.get(sha) ?? -1];
  }

  /** The commits of this graph that the tips reach without passing a stop, in the graph's order. */
  reachableFrom(tips: readonly (string | undefined)[], stops?: ReadonlySet<string>): Commit[] {
    const reached = new Set<number>();
    const pending = present(tips);
    for (let sha = pending.pop(); sha !== undefined; sha = pending.pop()) {
      const position = this.positions.get(sha);
      if (position === undefined || reached.has(position) || stops?.has(sha)) continue;
      reached.add(position);
      pending.push(...(this.commits[position]?.parents ?? []));
    }
    return present([...reached].sort((a, b) => a - b).map((position) => this.commits[position]));
  }

  /** The commits of this graph that the tips reach through first parents. */
  firstParents(tips: readonly (string | undefined)[]): Set<string> {
    const reached = new Set<string>();
    for (const tip of present(tips)) {
      let commit = this.get(tip);
      while (commit && !reached.has(commit.sha)) {
        reached.add(commit.sha);
        commit = this.get(commit.parents[0] ?? '');
      }
    }
    return reached;
  }

  /** For a ref's values, oldest first: the value with which each commit last came onto that ref. */
  arrivals<T extends { sha: string }>(values: readonly T[]): Map<string, T> {
    const arrivals = new Map<string, T>();
    let onRef = new Set<string>();
    let previous = '';
    for (const value of values) {
      const gained = this.reachableFrom([value.sha], onRef);
      // Most moves are fast-forwards, and need no walk over what was there before.
      if (!foundationOf(gained).includes(previous)) onRef = idsOf(this.reachableFrom([value.sha]));
      for (const { sha } of gained) {
        onRef.add(sha);
        arrivals.set(sha, value);
      }
      previous = value.sha;
    }
    return arrivals;
  }

  /** The commits of this graph that `tips` reach and `others` do not. */
  between(
    tips: readonly (string | undefined)[],
    others: readonly (string | undefined)[],
  ): Commit[] {
    const commits = this.reachableFrom(tips);
    return commits.length === 0 ? [] : without(commits, this.reachableFrom(others));
  }

  /** These commits, and all in this graph that are built on them. */
  builtOn(shas: Iterable<string>): Set<string> {
    const built = new Set(shas);
    for (const { sha, parents } of this.commits.toReversed()) {
      if (parents.some((parent) => built.has(parent))) built.add(sha);
    }
    return built;
  }

  /** The tips that none of the others is known to descend from. */
  independent(tips: readonly string[]): string[] {
    if (tips.length < 2) return [...tips];
    const ancestors = new Set(this.reachableFrom(tips).flatMap(({ parents }) => parents));
    return unique(tips).filter((sha) => !ancestors.has(sha));
  }
}

export function idsOf(commits: readonly Commit[]): Set<string> {
  return new Set(commits.map(({ sha }) => sha));
}

export function without(commits: readonly Commit[], others: readonly Commit[]): Commit[] {
  const excluded = idsOf(others);
  return commits.filter(({ sha }) => !excluded.has(sha));
}

/** What the commits are built on: their parents that are not among them. */
export function foundationOf(commits: readonly Commit[]): string[] {
  const inside = idsOf(commits);
  return unique(commits.flatMap(({ parents }) => parents).filter((sha) => !inside.has(sha)));
}

/** Whether there are commits, and they are all that lies between their tip and `base`. */
export function standOnlyOn(commits: readonly Commit[], base: string | undefined): boolean {
  return commits.length > 0 && foundationOf(commits).every((sha) => sha === base);
}
