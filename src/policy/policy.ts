import type { CheckDefinition, Settings, Values } from '../model/check';
import { parseDuration } from '../support/duration';
import { once } from '../support/memo';
import { selectNames } from './globs';

export type CheckValues = Record<string, Values | undefined>;

export interface Override {
  branches: string[];
  checks?: CheckValues;
}

export interface PolicyFile {
  version?: 1;
  base?: string;
  timeout?: string;
  checks?: CheckValues;
  overrides?: Override[];
}

export interface Layer extends PolicyFile {
  /** The file that it came from. */
  source: string;
}

export interface Sourced<T = unknown> {
  value: T;
  source: string;
}

const DEFAULT = 'default';
const DEFAULT_TIMEOUT = '10s';

/** Policy files laid over the defaults, later over earlier. */
export class Policy {
  private readonly matches = new Map<Override, Map<string, boolean>>();

  constructor(readonly layers: readonly Layer[] = []) {}

  get base(): Sourced<string | undefined> {
    const layer = this.layers.findLast(({ base }) => base !== undefined);
    return { value: layer?.base, source: layer?.source ?? DEFAULT };
  }

  get timeout(): Sourced<string> {
    const layer = this.layers.findLast(({ timeout }) => timeout !== undefined);
    return { value: layer?.timeout ?? DEFAULT_TIMEOUT, source: layer?.source ?? DEFAULT };
  }

  get timeoutMs(): number {
    return parseDuration(this.timeout.value);
  }

  /** A check's settings for a destination branch, each with its origin. */
  explain(check: CheckDefinition, branch?: string): Record<string, Sourced> {
    const settings: Record<string, Sourced> = {};
    for (const { value: values = {}, source } of this.valuesFor(check, branch)) {
      for (const [key, value] of Object.entries(values)) settings[key] = { value, source };
    }
    return settings;
  }

  settings<Options>(check: CheckDefinition<Options>, branch?: string): Settings<Options> {
    const settings = {};
    for (const { value } of this.valuesFor(check, branch)) Object.assign(settings, value);
    return settings as Settings<Options>;
  }

  /** The defaults, and then all that is laid over them. */
  private valuesFor(check: CheckDefinition, branch?: string): Sourced<Values | undefined>[] {
    const defaults: Values = { level: check.level, events: check.events };
    for (const [key, option] of Object.entries(check.options)) defaults[key] = option.default;
    const found: Sourced<Values | undefined>[] = [{ value: defaults, source: DEFAULT }];
    for (const { checks, overrides = [], source } of this.layers) {
      found.push({ value: checks?.[check.id], source });
      for (const override of overrides) {
        const value = override.checks?.[check.id];
        if (value && branch !== undefined && this.applies(override, branch)) {
          found.push({ value, source });
        }
      }
    }
    return found;
  }

  private applies(override: Override, branch: string): boolean {
    const known = once(this.matches, override, () => new Map<string, boolean>());
    return once(known, branch, () => selectNames(override.branches, [branch]).has(branch));
  }
}
