import { existsSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { GitConfig } from '../git/config';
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
import type { WorkTree } from './work-tree';

/** All that a plan needs. One for every repository of the user has no root and no clone. */
export type Place = Pick<Repository, 'git' | 'config' | 'root'> & { localConfig?: GitConfig };
export type Scope = 'local' | 'global';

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
  private sequel?: { plan: Plan; planAgain: () => Promise<Plan> };

  constructor(readonly repo: Where) {}

  get descriptions(): string[] {
    const own = this.steps.map(({ description }) => description);
    return [...own, ...(this.sequel?.plan.descriptions ?? [])];
  }

  get allNotes(): string[] {
    return [...this.notes, ...(this.sequel?.plan.allNotes ?? [])];
  }

  /** For a plan that depends on what this one leaves. `preview` stands in for it until then. */
  continueWith(preview: Plan, planAgain: () => Promise<Plan>): void {
    this.sequel = { plan: preview, planAgain };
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
    this.setAll(`${key} to ${value}`, { [key]: value }, scope);
  }

  /** Sets several keys in the order given, as one change that is called `name`. */
  setAll(name: string, settings: Record<string, string>, scope: Scope): void {
    const changed = Object.entries(settings).filter(
      ([key, value]) => this.valuesOf(key, scope).at(-1) !== value,
    );
    if (changed.length > 0) this.configure(`set ${name}`, scope, changed);
  }

  /** Takes a key out of Git's configuration, or one of its values. */
  unset(key: string, scope: Scope, only?: string): void {
    if (!this.valuesOf(key, scope).some((value) => value === (only ?? value))) return;
    const args = only === undefined ? [key] : ['--fixed-value', key, only];
    this.configure(`unset ${key}`, scope, [['--unset-all', ...args]]);
  }

  async apply(): Promise<void> {
    for (const step of this.steps) await step.apply();
    if (!this.sequel) return;
    this.sequel.plan = await this.sequel.planAgain();
    await this.sequel.plan.apply();
  }

  show(path: string): string {
    const { root } = this.repo;
    return root !== undefined && isInside(root, path) ? posixRelative(root, path) || '.' : path;
  }

  private valuesOf(key: string, scope: Scope): readonly string[] {
    const config = scope === 'local' ? this.repo.localConfig : this.repo.config;
    return config?.all(key.toLowerCase()) ?? [];
  }

  private configure(change: string, scope: Scope, calls: readonly string[][]): void {
    const whose = scope === 'local' ? "this clone's" : 'your global';
    this.add(`${change} in ${whose} Git configuration`, [], async () => {
      for (const args of calls) {
        await this.repo.git.text(['config', `--${scope}`, ...args], { exitCodes: [0, NOT_SET] });
      }
    });
  }

  private requireWritable(path: string): void {
    const existing = nearestExisting(path);
    // Files are replaced by renaming, which their folder has to allow.
    const isFolder = existsSync(existing) && statSync(existing).isDirectory();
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
