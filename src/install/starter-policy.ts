import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LOCAL_POLICY, SHARED_POLICY } from '../policy/load';
import { asBytes, readBytes } from './disk';
import type { Plan } from './plan';
import type { Project } from './project';
import { isLeftOut } from './sparse';

export const STARTER_POLICY = `# The gitpeek-check policy. Levels are off, info, warn and error; an error stops a push.
# \`gitpeek-check config\` shows every setting. Personal ones go in ${LOCAL_POLICY[0]}.
version: 1
checks:
  # Refuse a push that would destroy commits that you never had.
  force-push-lease: error
  # Name the commits that a push puts back after someone else took them off the branch.
  brings-back: warn
  # Refuse to rewrite or delete the default branch, main or master.
  protected-refs: error
  # Refuse a commit that undoes published work after a soft reset, and warn of other silent reverts.
  silent-revert: error
  stale-fetch:
    level: warn
    max-age: 24h
  already-merged: warn
  large-files: warn
  unpushed-submodules: warn
# overrides:
#   - branches: ['scratch/**']
#     checks: { force-push-lease: warn }
`;

export async function planPolicy(plan: Plan, project: Project | undefined): Promise<void> {
  const { root, git } = plan.repo;
  // A sparse checkout may hide the committed one.
  const isHidden = (await git.text(['ls-files', '-t', '--', ...SHARED_POLICY])).startsWith('S');
  if (!isHidden && !SHARED_POLICY.some((name) => existsSync(join(root, name)))) {
    const location = project?.location?.includes('*')
      ? undefined
      : project?.location?.replaceAll("'", '');
    const schema =
      location === undefined
        ? ''
        : `# yaml-language-server: $schema=${encodeURI(location)}/dist/schema.json\n`;
    plan.write(join(root, SHARED_POLICY[0]), asBytes(schema + STARTER_POLICY), 'the policy');
  }

  const [local] = LOCAL_POLICY;
  if ((await git.text(['check-ignore', '--no-index', local], { exitCodes: [0, 1] })) !== '') return;
  const path = join(root, '.gitignore');
  const text = readBytes(path) ?? '';
  if (text.includes(local) || (await isLeftOut(plan, path))) return;
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const separator = text === '' || text.endsWith('\n') ? '' : newline;
  plan.write(path, `${text}${separator}${local}${newline}`, 'ignore personal settings');
}
