// Not every tip in a tracking ref's reflog is a version that the ref went on from.
import type { PastTip } from '../../git/refs/past-tips';
import { isPush } from '../../git/refs/reflog';
import { pushUrls } from '../../git/remote/push-urls';
import type { Repository } from '../../git/repository';
import type { Update } from '../../model/update';
import { listRescuePoints, rescuedOnDisk, type RescuePoint } from '../../state/rescue-points';

/** With several push URLs, the tracking ref has this very push once the first has taken it. */
export function beforeThisPush({ config }: Repository, update: Update, tips: PastTip[]): PastTip[] {
  const hasLanded = tips.length > 0 && tips[0]?.sha === update.newTip;
  return hasLanded && pushUrls(config, update.remote.name).length > 1 ? tips.slice(1) : tips;
}

/** The rescue points, if one of these refs was last pushed to one of them. Listing them takes processes. */
export async function restoredPoints(
  repo: Repository,
  tipsOfRefs: readonly (readonly PastTip[])[],
): Promise<RescuePoint[]> {
  const rescued = new Set(rescuedOnDisk(repo));
  const wasRestored = tipsOfRefs.some((tips) => rescued.has(tips.find(isPush)?.sha ?? ''));
  return wasRestored ? listRescuePoints(repo) : [];
}

/** Restoring a rescue point takes back the pushes since. That is nobody else's removal of their commits. */
export function withoutRestoredOver(
  points: readonly RescuePoint[],
  { ref }: Update,
  tips: PastTip[],
): PastTip[] {
  const restore = tips.findIndex(isPush);
  const point = points.find((each) => each.ref === ref && each.sha === tips[restore]?.sha);
  const overwrite = tips.findIndex(
    ({ sha }, index) => index > restore && sha === point?.replacement,
  );
  return overwrite < 0 ? tips : tips.toSpliced(restore + 1, overwrite - restore);
}
