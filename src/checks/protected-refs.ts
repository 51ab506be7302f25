import { keepHint, restoreFromServer } from '../advice/hints';
import { baseBranch } from '../facts/base';
import type { Context } from '../facts/context';
import { readCommits } from '../git/commits';
import { branchOf, shortRef, tagOf } from '../git/ref-names';
import { type Observation } from '../model/finding';
import type { Hint } from '../model/hint';
import { overwrites, type Update } from '../model/update';
import { selectNames } from '../policy/globs';
import { present } from '../support/collections';
import { commandId, shortId } from '../support/words';
import { asForcedPush, defineCheck } from './check';

interface Protection {
  branches: string[] | undefined;
  tags: string[];
}

export const protectedRefs = defineCheck({
  id: 'protected-refs',
  summary: 'A protected branch or tag is rewritten or deleted.',
  level: 'error',
  events: ['pre-push', 'manual', 'ci'],
  options: {
    branches: {
      kind: 'globs',
      default: undefined as string[] | undefined,
      description: 'The protected branches. Unless set: the base branch, `main` and `master`.',
    },
    tags: { kind: 'globs', default: [], description: 'The protected tags.' },
    'direct-push': {
      kind: 'flag',
      default: true,
      description: 'With `false`, only merges made on the server may move a protected branch.',
    },
  },

  async run(context, { updates, settings }) {
    const moves = updates.filter(
      (update) => overwrites(update) || (update.kind === 'forward' && !settings['direct-push']),
    );
    const guarded = await onlyProtected(context, moves, settings);
    if (context.event.name === 'ci') {
      return (await Promise.all(guarded.map((update) => afterTheFact(context, update)))).flat();
    }
    const forced = asForcedPush(context, guarded.filter(overwrites));
    const rewrites = forced.updates.map(async (update) => ({
      ...(await rewrite(context, update)),
      atMost: forced.atMost,
    }));
    return [
      ...(await Promise.all(rewrites)),
      ...guarded.filter((update) => !overwrites(update)).map(directPush),
    ];
  },
});

export async function onlyProtected<T extends { ref: string }>(
  context: Context,
  targets: readonly T[],
  protection: Protection,
): Promise<T[]> {
  if (targets.length === 0) return [];
  const branchGlobs = protection.branches ?? ['main', 'master'];
  const base = protection.branches ? undefined : await baseBranch(context);
  const branches = selectNames(branchGlobs, present(targets.map(({ ref }) => branchOf(ref))));
  const tags = selectNames(protection.tags, present(targets.map(({ ref }) => tagOf(ref))));
  return targets.filter(
    ({ ref }) =>
      ref === base?.ref || branches.has(branchOf(ref) ?? '') || tags.has(tagOf(ref) ?? ''),
  );
}

async function rewrite(context: Context, update: Update): Promise<Observation> {
  const { ref, label, after, source } = update;
  if (after === undefined) return { ref, message: `${label} is protected and may not be deleted` };
  if (tagOf(ref)) return { ref, message: `${label} is protected and may not be moved` };
  const branch = branchOf(source ?? '');
  const catchUp =
    branch === undefined
      ? []
      : [{ ...(await keepHint(context, update, branch)), label: 'catch up' }];
  // Git calls the hook for a plain push too, when the remote's tip is new to it.
  return {
    ref,
    message: `${label} is protected, and this is not a fast-forward`,
    hints: [...catchUp, branchHint(update)],
  };
}

/** GitHub commits under this address when it merges or squashes a pull request. */
const SERVER_COMMITTER = 'noreply@';

async function afterTheFact({ repo }: Context, update: Update): Promise<Observation[]> {
  const { ref, label, after, newTip } = update;
  if (overwrites(update)) {
    const action = after === undefined ? 'deleted' : tagOf(ref) ? 'moved' : 'rewritten';
    return [
      {
        ref,
        message: `${label} is protected, and was ${action}`,
        hints: restoreFromServer(update),
      },
    ];
  }
  const [tip] = await readCommits(repo.git, [newTip]);
  if (tip?.committerEmail.startsWith(SERVER_COMMITTER)) return [];
  // A rebase on the server leaves the same traces as a push.
  return [
    {
      ref,
      atMost: 'warn',
      message: `${label} takes no direct pushes, and its new tip was not committed by the server`,
    },
  ];
}

function directPush(update: Update): Observation {
  const message = `${update.label} is protected: only merges made on the server may move it`;
  return { ref: update.ref, message, hints: [branchHint(update)] };
}

function branchHint({ remote, ref, after = '' }: Update): Hint {
  return {
    label: 'use a branch',
    steps: [
      [
        'git',
        'push',
        remote.label,
        `${commandId(after)}:refs/heads/${shortRef(ref)}-${shortId(after)}`,
      ],
    ],
  };
}
