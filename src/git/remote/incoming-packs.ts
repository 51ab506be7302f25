import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * How much of the packs that are being downloaded has arrived. Git reports no progress before the
 * first object is complete, nor any in a partial clone's own fetches, but these files grow.
 */
export function bytesReceived(objectsDir: string): number {
  const folder = join(objectsDir, 'pack');
  try {
    return readdirSync(folder)
      .filter((name) => name.startsWith('tmp_pack_'))
      .reduce((bytes, name) => bytes + statSync(join(folder, name)).size, 0);
  } catch {
    return 0;
  }
}
