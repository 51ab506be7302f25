// Judges a push by the pieces of work in each commit. It reads no reflog, makes no patch or merge,
// and knows what no clone can: every version that a branch has had on the remote.
const minus = (items, others) => [...items].filter((item) => !new Set(others).has(item));

export class Oracle {
  commits = new Map();
  /** The shared line that each piece is on. */
  lines = new Map();

  constructor(private repository) {}

  /** Reads the commits that are new to it. */
  learn(tips) {
    const unknown = tips.filter((tip) => tip && !this.commits.has(tip));
    if (unknown.length === 0) return;
    const rows = this.repository(`git log --format='%H|%P|%s' ${unknown.join(' ')}`).split('\n');
    const fresh = rows.map((row) => row.split('|')).filter(([sha]) => !this.commits.has(sha));
    for (const [sha, parents, subject] of fresh) {
      this.commits.set(sha, { parents: parents.split(' ').filter(Boolean), subject, pieces: [] });
    }
    const found = this.repository(
      `git grep -o 'piece[0-9]*' ${fresh.map(([sha]) => sha).join(' ')} -- || true`,
    );
    for (const [, sha, piece] of found.matchAll(/^(\w+):.*:(\w+)$/gm)) {
      this.commits.get(sha).pieces.push(piece);
    }
  }

  history(...tips) {
    const reached = new Set(tips.filter(Boolean));
    for (const sha of reached) {
      for (const parent of this.commits.get(sha).parents) reached.add(parent);
    }
    return reached;
  }

  pieces(...shas) {
    return [...new Set(shas.filter(Boolean).flatMap((sha) => this.commits.get(sha).pieces))];
  }

  newest(shas) {
    return minus(shas, this.history(...shas.flatMap((sha) => this.commits.get(sha).parents)));
  }

  /** The pieces of the newest of these commits, less those that one of them has taken out. */
  merged(shas) {
    const tips = this.newest(shas);
    const takenOut = tips.flatMap((tip) =>
      minus(this.pieces(...this.history(tip)), this.pieces(tip)),
    );
    return minus(this.pieces(...tips), takenOut);
  }

  /** The subjects of a tip's own commits that another commit has too, there or in `beside`. */
  repeats(tip, mainlines, beside = []) {
    const own = minus(this.history(tip), this.history(...mainlines));
    const subjects = [...this.history(tip, ...beside)].map((sha) => this.commits.get(sha).subject);
    return own
      .map((sha) => this.commits.get(sha).subject)
      .filter(
        (subject) =>
          /^Step/.test(subject) && subjects.indexOf(subject) !== subjects.lastIndexOf(subject),
      );
  }

  /** The subjects of the commits that change nothing, of those that only the first tip has. */
  emptyIn(tip, other) {
    return minus(this.history(tip), this.history(other))
      .map((sha) => this.commits.get(sha))
      .filter(({ parents, pieces }) => String(pieces) === String(this.pieces(...parents)))
      .map(({ subject }) => subject);
  }

  /**
   * `versions` of the remote's branch and the `held` tips of the pushed one are oldest first.
   * `after` is undefined for a deletion, for which all that the clone had of that branch counts.
   */
  judge({ versions, held, after, cloneHad, mainlines, others }) {
    const before = versions.at(-1);
    const had = this.history(...held, ...(after ? [] : cloneHad));
    const shared = versions
      .filter((version) => had.has(version))
      .findLast((version, index, all) => this.wasTakenIn(version, all[index - 1], held));
    const theirs = this.history(before);
    const inMainline = this.history(...mainlines);
    const known = [
      shared,
      ...[...theirs].filter((sha) => had.has(sha) || inMainline.has(sha)),
    ].filter(Boolean);
    const seen = this.merged(known);
    // An old version of a branch that has landed does not add again what a mainline took out since.
    const landed = inMainline.has(shared) ? known.filter((sha) => theirs.has(sha)) : [];
    const added = minus(this.pieces(before), [...seen, ...this.merged(landed)]);
    // A mainline's squash does not stand for the branch's own commits: they would bring a piece back.
    const lasting = [...this.history(shared)].filter(
      (sha) => theirs.has(sha) || inMainline.has(sha),
    );
    const unmerged = minus(this.pieces(shared), this.pieces(...lasting));
    const removed = minus(new Set([...seen, ...unmerged]), [
      ...this.pieces(before),
      ...minus(this.pieces(...mainlines), this.pieces(...minus(theirs, inMainline))),
    ]);

    const refuges = after ? [after] : [...mainlines, ...others];
    const saved = this.pieces(...minus(this.history(...refuges), after ? theirs : []), after);
    const lost = minus(added, saved);
    const undone = removed.filter((piece) => this.pieces(after).includes(piece));
    const elsewhere = this.history(...others);
    const onOtherBranch = this.pieces(...[...theirs].filter((sha) => elsewhere.has(sha)));
    const expectation = {
      added: minus(added, onOtherBranch),
      removed,
      goneFromRef: minus(this.pieces(...versions), this.pieces(before)),
      takenOutHere: minus(seen, [...this.pieces(after), ...this.pieces(...mainlines)]),
    };
    const verdict = (kind) => ({ kind, lost, undone, ...expectation });

    if (minus(lost, onOtherBranch).length > 0 || (undone.length > 0 && !elsewhere.has(before))) {
      return verdict('destructive');
    }
    // These were taken off the branch, and are in a mainline only by a copy.
    const putBack = minus(unmerged, this.pieces(before)).filter((piece) =>
      this.pieces(after).includes(piece),
    );
    if (lost.length + undone.length + putBack.length > 0) return verdict('displacing');

    const everSeen = this.pieces(...this.history(...known));
    // They added these and took them out again. A ref that still has one does not keep that.
    const reverted = minus(this.pieces(...theirs), [...everSeen, ...this.pieces(before)]);
    const passing = minus(
      reverted,
      refuges.flatMap((tip) => minus(this.pieces(...this.history(tip)), this.pieces(tip))),
    );
    const published = this.history(...versions);
    const restored = this.pieces(...[...this.history(after)].filter((sha) => published.has(sha)));
    const purged = minus(
      [...everSeen, ...minus(restored, this.pieces(after))],
      [...seen, ...this.pieces(...theirs)],
    );
    if (passing.length + purged.length > 0) return verdict('history only');
    const isBlended =
      this.isBlended(before, this.newest(known), refuges) ||
      this.isBlended(before, [shared], refuges, unmerged);
    return verdict(isBlended ? 'blended' : 'harmless');
  }

  /** A branch has every version that a rewind goes back to. It has taken one in once it has gone back too. */
  wasTakenIn(sha, earlier, held) {
    const isRewind = sha !== earlier && this.history(earlier).has(sha);
    return (
      !isRewind || held.lastIndexOf(sha) > held.findIndex((tip) => this.history(tip).has(earlier))
    );
  }

  /** Whether they wrote the line of one of the pieces, and the push has its words, but not as they wrote it. */
  isBlended(before, known, refuges, pieces = [...this.lines.keys()]) {
    const line = (sha, number) =>
      String(
        this.pieces(sha)
          .filter((piece) => this.lines.get(piece) === number)
          .sort(),
      );
    const numbers = pieces.filter((it) => this.lines.has(it)).map((it) => this.lines.get(it));
    return [...new Set(numbers)].some(
      (number) => ![...known, ...refuges].some((sha) => line(sha, number) === line(before, number)),
    );
  }
}
