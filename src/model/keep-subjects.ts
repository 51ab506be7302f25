// The subjects of the commits in which `keep` folds several into one.
import { shortId } from '../support/words';

/** For the net change of a remote's branch, up to one of its tips. */
export function theirChangeSubject(label: string, tip: string): string {
  return `Take in the changes of ${label} up to ${shortId(tip)}`;
}

/** For what a local rewrite changed, where it goes on top of the remote's branch. */
export function ownChangeSubject(branch: string, tip: string): string {
  return `Take in the rewrite of ${branch} up to ${shortId(tip)}`;
}

/** The abbreviated tip that such a subject names. Undefined for any other subject. */
export function foldedUpTo(subject: string): string | undefined {
  return /Take in the (?:changes|rewrite) of .+ up to ([0-9a-f]{7,})/.exec(subject)?.[1];
}
