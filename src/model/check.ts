import type { EventName, Level } from './levels';

export type Values = Record<string, unknown>;

export type OptionKind =
  'duration' | 'flag' | 'globs' | 'pathGlobs' | 'regexes' | 'size' | 'warnOrError' | 'wholeNumber';

export interface Option<T> {
  /** Named, not imported: validation is loaded only when there is a new policy file to read. */
  kind: OptionKind;
  default: T;
  description: string;
}

export type Settings<Options = Values> = Options & { level: Level; events: readonly EventName[] };

/** All that the policy, the help and the docs know of a check. */
export interface CheckDefinition<Options = Values> {
  id: string;
  /** When it speaks: one sentence for the help, the schema and the docs. */
  summary: string;
  level: Level;
  events: readonly EventName[];
  options: { [Key in keyof Options]: Option<Options[Key]> };
}
