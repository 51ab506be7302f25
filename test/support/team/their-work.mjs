// What was done to the remote's branch since the last version of it that the pusher's branch had.
import { history, piecesOf, piecesOfMerge, revertedIn } from './commits.mjs';
import { unique, within, without } from './lists.mjs';

export class TheirWork {
  /** `versions` are all that the remote's branch has been, oldest first. */
  constructor({ versions, had, mainlines }) {
    this.tip = versions.at(-1);
    this.commits = history(this.tip);
    this.mainlines = mainlines;
    this.landed = history(mainlines);
    this.lastShared = within(versions, had).at(-1);
    /** The commits that are no news: the pusher had them, or a mainline has them. */
    this.known = [this.lastShared, ...within(this.commits, had, this.landed)].filter(Boolean);
    this.knownPieces = piecesOfMerge(this.known);
  }

  get added() {
    // A mainline may have reverted a piece of the shared version since it landed. Their tip, which
    // still has the piece, does not add it again.
    const hasLanded = this.landed.includes(this.lastShared);
    const fromBefore = hasLanded ? piecesOfMerge(within(this.known, this.commits)) : [];
    return without(this.tip.pieces, this.knownPieces, fromBefore);
  }

  /** Taken out, by a revert or by a rewrite. */
  get removed() {
    // To move the branch off a mainline takes out nothing of that mainline's.
    const ownPieces = piecesOf(without(this.commits, this.landed));
    const ofMainlines = without(piecesOf(this.mainlines), ownPieces);
    return without(unique([...this.knownPieces, ...this.dropped]), this.tip.pieces, ofMainlines);
  }

  /** The pieces of the shared version whose commits are now neither here nor on a mainline. */
  get dropped() {
    const remaining = within(history(this.lastShared), this.commits, this.landed);
    return without(piecesOf(this.lastShared), piecesOf(remaining));
  }

  /** Added and taken out again, in commits that are both news. */
  get addedAndReverted() {
    return without(revertedIn(this.tip), piecesOf(history(this.known)));
  }
}
