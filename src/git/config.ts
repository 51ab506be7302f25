import { groupBy } from '../support/collections';
import type { Git } from './run/runner';

/** Git's effective configuration. Section and variable names in keys are lower case. */
export class GitConfig {
  private readonly values = new Map<string, string[]>();
  /** A clone with hundreds of branches has twice as many keys, and asks for its remotes for each. */
  private readonly keysBySection: Map<string, string[]>;

  /** Takes the output of `git config --list -z`. */
  constructor(listing: string) {
    for (const entry of listing.split('\0').filter(Boolean)) {
      const [key = '', ...value] = entry.split('\n');
      const known = this.values.get(key) ?? [];
      known.push(value.length > 0 ? value.join('\n') : 'true');
      this.values.set(key, known);
    }
    this.keysBySection = groupBy(this.values.keys(), (key) => key.slice(0, key.indexOf('.')));
  }

  get(key: string): string | undefined {
    return this.all(key).at(-1);
  }

  all(key: string): readonly string[] {
    return this.values.get(key) ?? [];
  }

  flag(key: string): boolean | undefined {
    const value = this.get(key);
    return value === undefined ? undefined : isTrue(value);
  }

  /** Each `name` for which `section.name.variable` is set. */
  names(section: string, variable: string): string[] {
    return (this.keysBySection.get(section) ?? [])
      .filter((key) => key.endsWith(`.${variable}`))
      .map((key) => key.slice(section.length + 1, -variable.length - 1))
      .filter(Boolean);
  }
}

export function isTrue(value: string): boolean {
  return !/^(false|no|off|0|)$/i.test(value);
}

export const LIST_CONFIG = ['config', '--list', '-z'];

export async function readConfig(git: Git): Promise<GitConfig> {
  return new GitConfig(await git.text(LIST_CONFIG));
}
