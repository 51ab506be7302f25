import { readFileSync } from 'node:fs';
import * as z from 'zod/mini';
import { branchOf, HEADS, isObjectId, unlessZero } from '../git/refs/names';
import type { Pusher, RefRequest } from '../model/event';
import { present } from '../support/collections';
import { messageOf, UserError } from '../support/errors';
import { requireVariable } from './inputs';

/** What started the workflow, whatever its event. */
export interface Trigger {
  /** The commit that the event is about, if it is a branch's. */
  head?: string;
  /** Where to see whether the branch has moved on since. */
  headRef?: string;
  /** The ref that the event moved. */
  moved?: RefRequest;
  /** Set when `head` is a change proposed for merging. Without `into`, for the usual base. */
  proposal?: { into?: string; since?: string };
  pusher?: Pusher;
  defaultBranch?: string;
}

const id = z.string().check(z.refine(isObjectId));
const text = z.nullish(z.string());

const push = z.object({
  ref: z.string(),
  before: id,
  after: id,
  pusher: z.nullish(z.object({ name: text, email: text })),
  commits: z.nullish(
    z.array(z.object({ author: z.nullish(z.object({ email: text, username: text })) })),
  ),
});

const side = z.object({ ref: z.string(), sha: id, repo: z.nullish(z.object({ full_name: text })) });
const pullRequest = z.object({
  action: text,
  before: z.nullish(id),
  pull_request: z.object({ number: z.int(), head: side, base: side }),
  sender: z.nullish(z.object({ login: text })),
});

const mergeGroup = z.object({
  merge_group: z.object({ head_sha: id, base_sha: id, base_ref: z.string() }),
});

const anyEvent = z.object({ repository: z.nullish(z.object({ default_branch: text })) });

const READERS: Record<string, () => Trigger> = {
  push: () => fromPush(payload(push)),
  pull_request: () => fromPullRequest(payload(pullRequest)),
  pull_request_target: () => fromPullRequest(payload(pullRequest)),
  merge_group: () => {
    const { head_sha: head, base_sha: since, base_ref: into } = payload(mergeGroup).merge_group;
    return { head, proposal: { into: branchOf(into) ?? into, since } };
  },
  workflow_dispatch: fromVariables,
  schedule: fromVariables,
};

export const SUPPORTED_EVENTS = Object.keys(READERS);

export function readTrigger(eventName: string): Trigger | undefined {
  const trigger = SUPPORTED_EVENTS.includes(eventName) ? READERS[eventName]?.() : undefined;
  return (
    trigger && {
      ...trigger,
      defaultBranch: payload(anyEvent).repository?.default_branch ?? undefined,
    }
  );
}

function fromPush({ ref, before, after, pusher, commits }: z.infer<typeof push>): Trigger {
  const moved = { ref, before: unlessZero(before), after: unlessZero(after) };
  const login = pusher?.name ?? '';
  // GitHub tells which account each pushed commit's address belongs to.
  const linked = (commits ?? [])
    .filter(({ author }) => author?.username === login)
    .map(({ author }) => author?.email);
  const emails = present([pusher?.email, ...linked].map((email) => email ?? undefined));
  return {
    moved,
    pusher: { login, emails },
    ...(branchOf(ref) && moved.after && { head: moved.after, headRef: ref }),
  };
}

function fromPullRequest({
  action,
  before,
  pull_request: request,
  sender,
}: z.infer<typeof pullRequest>): Trigger {
  const { number, head, base } = request;
  // A fork's branch may be called main, and is none of this repository's.
  const isFork = head.repo?.full_name !== base.repo?.full_name;
  const ref = isFork ? `refs/pull/${number}/head` : HEADS + head.ref;
  return {
    head: head.sha,
    headRef: ref,
    moved: action === 'synchronize' && before ? { ref, before, after: head.sha } : undefined,
    proposal: { into: base.ref },
    pusher: { login: sender?.login ?? '', emails: [] },
  };
}

function fromVariables(): Trigger {
  const [head, ref] = [requireVariable('GITHUB_SHA'), requireVariable('GITHUB_REF')];
  if (!isObjectId(head)) throw new UserError(`GITHUB_SHA is not a commit id: ${head}`);
  return { head, headRef: branchOf(ref) && ref, proposal: {} };
}

function payload<T>(schema: z.ZodMiniType<T>): T {
  const path = requireVariable('GITHUB_EVENT_PATH');
  let content: unknown;
  try {
    content = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw new UserError(`cannot read the event file ${path}: ${messageOf(error)}`);
  }
  const result = z.safeParse(schema, content);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join('.') ?? '';
  throw new UserError(
    `the event file ${path} has no valid ${field === '' ? 'content' : `"${field}"`}`,
  );
}
