import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { shellCommand } from '../report/safe';
import type { Plan } from './plan';

/** Whether a sparse checkout hides committed files there. Writing would replace them unseen. */
export async function isLeftOut(plan: Plan, path: string): Promise<boolean> {
  const { git, root } = plan.repo;
  const listing = await git.text(['--literal-pathspecs', 'ls-files', '-tz', '--', path]);
  const isHidden = (entry: string): boolean =>
    entry.startsWith('S ') && !existsSync(join(root, entry.slice(2)));
  if (!listing.split('\0').some(isHidden)) return false;
  const add = shellCommand([['git', 'sparse-checkout', 'add', plan.show(path)]]);
  plan.notes.push(
    `The sparse checkout leaves out ${plan.show(path)}, so it stays as it is. To change it too, first run \`${add}\`.`,
  );
  return true;
}
