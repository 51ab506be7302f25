// A version of the package, packed and installed as a user would have it.
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { home, once, project, run, sh } from './sandbox.mjs';

export function presentRelease() {
  return install(undefined, project);
}

/** The package as a commit has it. Its bundles are committed, so nothing is built. */
export function releaseAt(ref) {
  const parse = ['git', 'rev-parse', '--verify', '--short=7', '--end-of-options'];
  const id = run(project, [...parse, `${ref}^{commit}`]).trim();
  const source = join(home, `source-${id}`);
  mkdirSync(source);
  run(project, ['git', 'archive', '--output', `${source}.tar`, id]);
  run(source, ['tar', '-xf', `${source}.tar`]);
  return install(id, source);
}

function install(id, source) {
  const folder = join(home, id ?? 'present');
  const app = join(folder, 'app');
  mkdirSync(app, { recursive: true });
  const husky = join(project, 'node_modules', 'husky');
  run(folder, ['npm', 'pack', '--silent', '--ignore-scripts', source, husky]);
  sh(app, 'echo {} >package.json; echo node_modules >.gitignore; npm install --offline ../*.tgz');

  const cli = ['node', join(app, 'node_modules/gitpeek-check/dist/gitpeek-check')];
  const help = run(home, [...cli, '--help']);
  const schema = readFileSync(join(source, 'dist/schema.json'), 'utf8');
  return {
    /** Undefined for the present one. */
    id,
    cli,
    action: ['node', join(source, 'dist/action.cjs')],
    /** Whether it has a command or a check of this name. */
    has: (name) => new RegExp(`^ +${name} `, 'm').test(help) || schema.includes(`"${name}"`),
    /** A copy of a clone, after `init` with these flags. */
    guard: once((clone, ...flags) => {
      const copy = join(folder, basename(clone) + flags.join(''));
      run(folder, ['cp', '-Rp', clone, copy]);
      run(folder, ['cp', '-RPp', `${app}/.`, copy]);
      run(copy, ['node', 'node_modules/.bin/gitpeek-check', 'init', ...flags]);
      return copy;
    }),
  };
}
