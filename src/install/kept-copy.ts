import { cpSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../git/repository';
import { statePath } from '../state/store';
import { readIfPossible } from '../support/files';
import { NAME, packageFile } from '../support/self';
import type { Place, Plan } from './plan';

/** Where the hooks find the program on any branch, with or without node_modules. */
export function keptCopy(repo: Repository): string {
  return statePath(repo, 'package');
}

/** Copies the running package. It is bundled, so it needs no other. */
export function keepCopy(plan: Plan<Place>, folder: string): void {
  const inFolder = (name: string): string[] =>
    readdirSync(packageFile(name), { recursive: true, encoding: 'utf8' })
      .map((file) => join(name, file))
      .filter((file) => statSync(packageFile(file)).isFile());
  // Without its package.json, a project's "type": "module" would apply to the copy.
  const files = ['package.json', ...inFolder('dist'), ...inFolder('hooks')].filter(
    (file) => !file.endsWith('action.cjs'),
  );
  const isCurrent = (file: string): boolean =>
    readIfPossible(join(folder, file), 'latin1') === readIfPossible(packageFile(file), 'latin1');
  if (files.every(isCurrent)) return;

  plan.add(`keep a copy of ${NAME} in ${plan.show(folder)}`, [folder], () => {
    const draft = `${folder}.${process.pid}.tmp`;
    for (const file of files) cpSync(packageFile(file), join(draft, file), { dereference: true });
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  });
}
