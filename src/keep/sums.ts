import { foundationOf, idsOf } from '../git/graph';
import type { Change } from '../git/twins';
import type { Changes } from '../lease/changes';
import { summedUpIn } from '../lease/edited';
import type { Survey } from '../lease/survey';
import { present } from '../support/collections';

/** Their net change up to one of their commits. */
export interface Sum {
  tip: string;
  change: Change;
}

/** What was done to the remote's ref since the branch last took it in. */
export class Sums {
  private readonly oldTip: string;
  private readonly newTip: string;
  /** The version that an earlier sum has brought over. */
  private readonly summed: string | undefined;

  constructor(
    private readonly changes: Changes,
    private readonly survey: Survey,
  ) {
    this.oldTip = survey.update.oldTip ?? '';
    this.newTip = survey.update.newTip ?? '';
    this.summed = summedUpIn(changes.history.between([this.newTip], [this.oldTip]), survey);
  }

  /** Less all that they merged in from other branches. */
  async upTo(tip: string): Promise<Sum> {
    return this.sum(this.start(tip), tip);
  }

  /** With what they merged in from `parents`, for a merge commit that has those as its parents. */
  async forMerge(parents: readonly string[]): Promise<Sum> {
    const merged = idsOf(this.changes.history.between(parents, [this.newTip]));
    const common = await this.changes.content.mergeBases([this.newTip, this.oldTip]);
    return this.sum(
      [...this.start(this.oldTip).filter((sha) => !merged.has(sha)), ...common],
      this.oldTip,
    );
  }

  /** The commits that they merged in and the branch lacks, if their own work makes no sense without them. */
  async groundThatIsNeeded(): Promise<string[]> {
    const { changes, newTip, oldTip } = this;
    const { content, history } = changes;
    const lacking = idsOf(history.between([oldTip], [newTip]));
    const ground = history.independent(
      foundationOf(this.survey.dropped).filter((sha) => lacking.has(sha)),
    );
    if (ground.length === 0) return [];
    // They settled a conflict with it.
    if (!(await changes.combine(this.start(oldTip))).clean) return ground;

    const { change } = await this.upTo(oldTip);
    const onGround = async (tree: string): Promise<string> => {
      const lifted = await content.mergeAll([
        content.standIn({ tree, parents: [newTip] }),
        ...ground,
      ]);
      return content.replay(change.sha, change.parents, lifted.tree);
    };
    const tree = await content.treeOf(newTip);
    const picked = await changes.apply(change, tree);
    const isNeeded = picked.clean
      ? (await onGround(picked.tree)) !== 'no-op'
      : (await onGround(tree)) !== 'conflicts';
    return isNeeded ? ground : [];
  }

  private start(tip: string): string[] {
    const { scene, shared, unseen } = this.survey;
    const isUnseen = idsOf(unseen);
    const span = scene.graph.between([tip], [this.summed]).filter(({ sha }) => isUnseen.has(sha));
    return present([this.summed ?? shared, ...(span.length > 0 ? foundationOf(span) : [tip])]);
  }

  private async sum(start: readonly string[], tip: string): Promise<Sum> {
    const { changes } = this;
    const [from, to] = await Promise.all([
      changes.combine(start),
      changes.combine([tip, ...foundationOf(this.survey.removed)]),
    ]);
    return { tip, change: changes.betweenTrees(from.tree, to.tree) };
  }
}
