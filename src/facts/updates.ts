import { Graph } from '../git/history/graph';
import { mergeBases } from '../git/history/merge-bases';
import { describeRef } from '../git/remote/remotes';
import { type ResolvedRequest, type Update, type UpdateKind } from '../model/update';
import { defineFact } from './context';
import { cutOffTips } from './cut-off-tips';
import { resolvedRequests } from './tips';
import { unpublished } from './unpublished';

/** Every ref of the push, classified with a number of processes that does not depend on theirs. */
export const updates = defineFact(async (context): Promise<Update[]> => {
  const remote = context.event.push?.remote;
  if (!remote) return [];
  // That walk reads every tracking ref. One that is broken must not decide the push.
  const [requests, { graph }] = await Promise.all([
    resolvedRequests(context),
    unpublished(context).catch(() => ({ graph: new Graph([]) })),
  ]);

  // New commits on top of the old tip prove a fast-forward. Only other moves need their merge bases.
  const isProvenForward = ({ oldTip, newTip }: ResolvedRequest): boolean =>
    oldTip === newTip ||
    graph.reachableFrom([newTip]).some(({ parents }) => parents.includes(oldTip ?? ''));
  const open = requests.filter(
    (request) => request.oldTip && request.newTip && !isProvenForward(request),
  );
  const bases = await mergeBases(
    context.repo.git,
    open.map(({ oldTip = '', newTip = '' }) => [oldTip, newTip]),
  );
  const basesOf = new Map(open.map((request, index) => [request, bases[index] ?? []]));
  const cutOff = await cutOffTips(context);

  return requests.map((request) => {
    const { newTip = '' } = request;
    const kind = classify(request, basesOf.get(request));
    const isBehind =
      kind === 'backward' || (kind === 'unknown' && !graph.get(newTip)) || cutOff.includes(newTip);
    return { ...request, remote, label: describeRef(remote, request.ref), kind, isBehind };
  });
});

/** Two commits without `mergeBases` are known to be a fast-forward. */
function classify(request: ResolvedRequest, mergeBases: readonly string[] | undefined): UpdateKind {
  const { proposed, failure, before, after, oldTip, newTip } = request;
  if (proposed) return 'proposal';
  if (before === after) return 'none';
  if (before === undefined) return 'create';
  if (failure !== undefined) return 'unknown';
  if (after === undefined) return 'delete';
  if (oldTip === undefined || newTip === undefined) return 'sideways';
  if (!mergeBases || mergeBases.includes(oldTip)) return 'forward';
  return mergeBases.includes(newTip) ? 'backward' : 'sideways';
}
