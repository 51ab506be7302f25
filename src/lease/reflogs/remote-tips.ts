// Not every tip in a tracking ref's reflog is a version that the ref went on from.
import { pushUrls } from '../../git/push-urls';
import { isPush } from '../../git/reflog';
import type { Repository } from '../../git/repository';
import type { Update } from '../../model/update';
import { listRescuePoints, rescuedOnDisk } from '../../state/rescue-points';
import type { PastTip } from './past-tips';

/** With several push URLs, the tracking ref has this very push once the first has taken it. */
export function beforeThisPush({ config }: Repository, update: Update, tips: PastTip[]): PastTip[] {
  const hasLanded = tips.length > 0 && tips[0]?.sha === update.newTip;
  return hasLanded && pushUrls(config, update.remote.name).length > 1 ? tips.slice(1) : tips;
}

/** Restoring a rescue point takes back the pushes since. That is nobody else's removal of their commits. */
export async function withoutRestoredOver(
  repo: Repository,
  { ref }: Update,
  tips: PastTip[],
): Promise<PastTip[]> {
  const restore = tips.findIndex(isPush);
  const restored = tips[restore]?.sha;
  if (restored === undefined || !rescuedOnDisk(repo).includes(restored)) return tips;
  const points = await listRescuePoints(repo);
  const overwriting = points.find((point) => point.ref === ref && point.sha === restored);
  const start = tips.findIndex(
    ({ sha }, index) => index > restore && sha === overwriting?.replacement,
  );
  return start < 0 ? tips : tips.toSpliced(restore + 1, start - restore);
}
