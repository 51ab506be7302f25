import { rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Repository } from '../git/repository';
import { UserError } from '../support/errors';
import {
  isInside,
  isWritable,
  lstatIfPresent,
  nearestExisting,
  posixRelative,
  readBytes,
  writeBytes,
} from './disk';

export type WorkTree = Repository & { root: string };

/** All that a plan needs. One for every repository of the user has no root. */
export type Place = Pick<Repository, 'git' | 'config' | 'root'>;
type Scope = 'local' | 'global';

export function requireWorkTree(repo: Repository): WorkTree {
  if (repo.root === undefined) throw new UserError('this command needs a work tree; run it in one');
  return { ...repo, root: repo.root };
}

/** The exit code of `git config --unset` for a key that is not there. */
const NOT_SET = 5;

interface Step {
  description: string;
  apply(): unknown;
}

/** Everything that can be refused is refused while planning, so a refusal leaves all as it was. */
export class Plan<Where extends Place = WorkTree> {
  private readonly steps: Step[] = [];
  /** What the user should know, or has to do by hand. */
  readonly notes: string[] = [];

  constructor(readonly repo: Where) {}

  get descriptions(): string[] {
    return this.steps.map(({ description }) => description);
  }

  add(description: string, touches: readonly string[], apply: () => unknown): void {
    for (const path of touches) this.requireWritable(path);
    this.steps.push({ description, apply });
  }

  /** Does nothing if the file is already so. An existing file keeps its mode unless one is given. */
  write(path: string, bytes: string, purpose: string, mode?: number): void {
    const before = readBytes(path);
    if (before === bytes) return;
    this.add(
      `${before === undefined ? 'create' : 'update'} ${this.show(path)}: ${purpose}`,
      [path],
      () => {
        writeBytes(path, bytes, mode);
      },
    );
  }

  remove(path: string): void {
    if (!lstatIfPresent(path)) return;
    this.add(`remove ${this.show(path)}`, [path], () => {
      rmSync(path, { recursive: true, force: true });
    });
  }

  set(key: string, value: string, scope: Scope): void {
    if (this.repo.config.get(key.toLowerCase()) === value) return;
    this.configure(`set ${key} to ${value}`, scope, [key, value]);
  }

  /** Takes a key out of Git's configuration, or one of its values. */
  unset(key: string, scope: Scope, only?: string): void {
    const values = this.repo.config.all(key.toLowerCase());
    if (!values.some((value) => value === (only ?? value))) return;
    const args = only === undefined ? [key] : ['--fixed-value', key, only];
    this.configure(`unset ${key}`, scope, ['--unset-all', ...args]);
  }

  async apply(): Promise<void> {
    for (const step of this.steps) await step.apply();
  }

  show(path: string): string {
    const { root } = this.repo;
    return root !== undefined && isInside(root, path) ? posixRelative(root, path) || '.' : path;
  }

  private configure(change: string, scope: Scope, args: readonly string[]): void {
    const whose = scope === 'local' ? "this clone's" : 'your global';
    this.add(`${change} in ${whose} Git configuration`, [], () =>
      this.repo.git.text(['config', `--${scope}`, ...args], { exitCodes: [0, NOT_SET] }),
    );
  }

  private requireWritable(path: string): void {
    const existing = nearestExisting(path);
    // Files are replaced by renaming, which their folder has to allow.
    const isFolder = statSync(existing, { throwIfNoEntry: false })?.isDirectory();
    if (existing !== path && !isFolder) {
      throw new UserError(`${this.show(existing)} is not a folder; nothing was changed`);
    }
    for (const needed of isFolder ? [existing] : [existing, dirname(existing)]) {
      if (!isWritable(needed)) {
        throw new UserError(`${this.show(needed)} is not writable; nothing was changed`);
      }
    }
  }
}
