import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { shellCommand } from '../report/safe';
import type { Plan } from './plan';
import type { WorkTree } from './work-tree';

/** Whether a sparse checkout hides committed files there. */
export async function isHidden({ git, root }: WorkTree, path: string): Promise<boolean> {
  const listing = await git.text(['--literal-pathspecs', 'ls-files', '-tz', '--', path]);
  return listing
    .split('\0')
    .some((entry) => entry.startsWith('S ') && !existsSync(join(root, entry.slice(2))));
}

/** Like `isHidden`, and tells the user that those files stay: writing would replace them unseen. */
export async function isLeftOut(plan: Plan, path: string): Promise<boolean> {
  if (!(await isHidden(plan.repo, path))) return false;
  const add = shellCommand([['git', 'sparse-checkout', 'add', plan.show(path)]]);
  plan.notes.push(
    `The sparse checkout leaves out ${plan.show(path)}, so it stays as it is. To change it too, first run \`${add}\`.`,
  );
  return true;
}
