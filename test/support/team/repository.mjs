import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const readIfThere = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/** One worktree. Git makes every change; refs and reflogs are read from their files, for speed. */
export class Repository {
  constructor(sandbox, name, { commonDir = join(name, '.git'), gitDir = commonDir } = {}) {
    this.sandbox = sandbox;
    this.name = name;
    this.path = (...names) => sandbox.path(name, ...names);
    this.gitPath = (...names) => sandbox.path(gitDir, ...names);
    this.commonPath = (...names) => sandbox.path(commonDir, ...names);
    sandbox.objects.repositories.push(this);
  }

  tryGit(...args) {
    return this.sandbox.run(this.name, 'git', args);
  }

  git(...args) {
    const { ok, output } = this.tryGit(...args);
    if (!ok) throw new Error(`git ${args.join(' ')} failed in ${this.name}:\n${output}`);
    return output;
  }

  paste(command) {
    return this.sandbox.run(this.name, 'bash', ['-c', command]);
  }

  /** The full name of the branch that is checked out, or else the id of the commit. */
  headRef() {
    return readIfThere(this.gitPath('HEAD')).replace('ref: ', '').trim();
  }

  head() {
    const ref = this.headRef();
    return ref.startsWith('refs/') ? this.tip(ref) : this.sandbox.objects.commit(ref);
  }

  tip(ref) {
    const packed = () =>
      new RegExp(`^(\\w+) ${ref}$`, 'm').exec(readIfThere(this.commonPath('packed-refs')))?.[1];
    const id = readIfThere(this.commonPath(ref)).trim() || packed();
    return id && this.sandbox.objects.commit(id);
  }

  branch(name) {
    return this.tip(`refs/heads/${name}`);
  }

  tracking(name) {
    return this.tip(`refs/remotes/origin/${name}`);
  }

  /** The branches whose refs are loose, which on the server is all of them. */
  branchNames() {
    return readdirSync(this.commonPath('refs/heads'), { recursive: true }).filter((name) =>
      statSync(this.commonPath('refs/heads', name)).isFile(),
    );
  }

  /** The values that a ref has had, oldest first. */
  reflog(ref) {
    const ids = readIfThere(this.commonPath('logs', ref)).match(/(?<=^\w+ )\w+/gm) ?? [];
    return ids.map((id) => this.sandbox.objects.commit(id));
  }
}
