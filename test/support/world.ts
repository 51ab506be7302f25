import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { forShell, Sandbox } from './sandbox';
import { copyOf } from './starting-point';

/**
 * A remote with `main` and `login`, and two clones on `login`. Ada wrote its two commits, `form` and
 * `session`, and has the hooks. Bob is her colleague, and has none.
 *
 * `after` is a script, or a list of them, that has been run in Ada's clone. It is played once in a
 * run, and every test that names it gets a copy. Lists share the scripts that they begin with.
 */
export function world({ objectFormat = 'sha1', guarded = true, after = [] } = {}) {
  return sceneIn(sandboxAfter(objectFormat, [guarded ? 'guard' : [], after].flat()));
}

/** Ada, Bob and their remote, in a sandbox that is a copy of a world. */
export function sceneIn(sandbox) {
  const [ada, bob, remote] = ['ada', 'bob', 'remote.git'].map((name) => sandbox.folder(name));

  /** Pushes, and tells by the remote's refs whether it landed. */
  const push = (args, { from = ada, env = {} } = {}) => {
    const before = storedRefs(remote);
    const result = from.attempt(`git push ${args}`, env);
    return { ...result, landed: storedRefs(remote) !== before };
  };
  return { sandbox, ada, bob, remote, push };
}

function sandboxAfter(objectFormat, scripts) {
  return copyOf(JSON.stringify(['world', objectFormat, scripts]), () => {
    if (scripts.length === 0) return firstWorld(objectFormat);
    const sandbox = sandboxAfter(objectFormat, scripts.slice(0, -1));
    sandbox.folder('ada').run(scripts.at(-1));
    return sandbox;
  });
}

function firstWorld(objectFormat) {
  const sandbox = new Sandbox();
  sandbox.folder('.').run(`
    git init -q --bare --template= --object-format=${objectFormat} remote.git
    git -C remote.git config uploadpack.allowFilter true
    git init -q --template= --object-format=${objectFormat} bob; cd bob
    git config user.name bob; git config user.email bob@example.com
    git remote add origin "file://$WORLD/remote.git"
    seq 30 >numbers; git add numbers; commit readme; git push -qu origin main
    clone ada --template=; cd ../ada; mkdir .git/hooks
    git switch -qc login; commit form; commit session; git push -qu origin login
    bob 'git fetch -q; git switch -q login'
  `);
  return sandbox;
}

/** The files in which a bare repository keeps its refs. Reading them takes no process. */
function storedRefs(remote) {
  const loose = readdirSync(remote.path('refs'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath ?? entry.path, entry.name));
  return [...loose.sort(), remote.path('packed-refs'), remote.path('reftable', 'tables.list')]
    .filter((path) => existsSync(path))
    .map((path) => `${path} ${readFileSync(path, 'utf8')}`)
    .join('');
}

/** The command that follows a label in a report. */
export function hint(output, label) {
  const command = new RegExp(`^ +${label}[^:\\n]*: +(.+)$`, 'm').exec(output)?.[1];
  if (!command) throw new Error(`no hint "${label}" in:\n${output}`);
  return command;
}

/** Everything that looking must leave alone. */
export function repositoryState(clone) {
  return clone.run(`
    git for-each-ref; git rev-parse HEAD; git --no-optional-locks status --porcelain; git diff-files -p
    cksum .git/index .git/config; cat .git/FETCH_HEAD .git/shallow 2>/dev/null || true
  `);
}

/** Moves every trace of past fetches back in time. */
export function age(clone, hours) {
  const seconds = hours * 3600;
  for (const name of readdirSync(clone.path('.git'), { recursive: true }).map(forShell)) {
    const path = clone.path('.git', name);
    if (name.endsWith('FETCH_HEAD')) {
      utimesSync(path, Date.now() / 1000 - seconds, Date.now() / 1000 - seconds);
    } else if (/^logs\/(HEAD|refs\/remotes\/\w+\/\w+)$/.test(name)) {
      writeFileSync(
        path,
        readFileSync(path, 'utf8').replace(/> (\d+) /g, (_, time) => `> ${time - seconds} `),
      );
    }
  }
  rmSync(clone.path('.git/gitpeek/fetched'), { recursive: true, force: true });
}

/** Output without what differs from run to run. */
export function stable(output) {
  return output
    .replace(/\b(?=[a-f]*\d|[a-f]{7}\b)[0-9a-f]{7,64}\b/g, '<id>')
    .replace(/\d+ (second|minute)s? ago/g, 'just now')
    .replace(/\d{4}-\d\d-\d\d(T[\d:.+Z-]+)?/g, '<date>')
    .replace(/node \S*gitpeek-check'?/g, 'gitpeek-check')
    .replace(/file:\/\/\S+remote\.git/g, '<url>');
}
