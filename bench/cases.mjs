// Every case that the benchmark can time. A case has:
//
//   name     how it is chosen, and how the targets refer to it
//   kind     `hook` for a Git command that runs our hook, `command` for one of ours, `peer` for neither
//   needs    a command or check, without which a release sits the case out
//   rounds   the most rounds that it takes part in, if it is slow
//   prepare  builds its fixture for a release, and returns what to run:
//
//   { folder, command, env, exitCode }  what is timed
//   { before, after }                   scripts that are not; `after` fails if the work was not done
//   { prints }                          what the output must match
import { everyday } from './cases/everyday.mjs';
import { keep } from './cases/keep.mjs';
import { movedBase } from './cases/moved-base.mjs';
import { peers } from './cases/peers.mjs';
import { pullRequest } from './cases/pull-request.mjs';
import { rewrites } from './cases/rewrites.mjs';
import { status } from './cases/status.mjs';

export const CASES = [peers, everyday, rewrites, movedBase, keep, pullRequest, status].flat();
