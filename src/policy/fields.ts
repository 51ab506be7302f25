// The kinds of value that a policy holds. The YAML reader hands over every scalar as the text that
// was typed, and each kind reads it in its own way: `1.10` is a number to YAML but a branch to us.
import * as z from 'zod/mini';
import type { OptionKind, Values } from '../model/check';
import { EVENT_NAMES, LEVELS } from '../model/levels';
import { parseDuration } from '../support/duration';
import { parseSize } from '../support/size';
import { didYouMean, joinWords } from '../support/words';

export type Field<T> = z.ZodMiniType<T>;

export function prepared<T>(prepare: (input: unknown) => unknown, field: Field<T>): Field<T> {
  return z.pipe(z.transform(prepare), field);
}

function fromText<T>(read: (text: string) => unknown, field: Field<T>): Field<T> {
  return prepared((input) => (typeof input === 'string' ? read(input.trim()) : input), field);
}

/** "must be X, not Y." */
function mustBe(
  allowed: string,
  names: readonly string[] = [],
): (issue: { input?: unknown }) => string {
  return ({ input }) => {
    if (input === undefined) return `is missing; it must be ${allowed}.`;
    if (typeof input === 'string' || typeof input === 'number') {
      const typed = String(input).slice(0, 60);
      return `must be ${allowed}, not "${typed}".${didYouMean(typed, names)}`;
    }
    const kind = Array.isArray(input) ? 'a list' : input === null ? 'empty' : 'a section';
    return `must be ${allowed}, not ${kind}.`;
  };
}

function choice<const T extends string>(
  names: readonly T[],
  aliases: Record<string, T> = {},
): Field<T> {
  const spellings = new Map([
    ...names.map((name) => [name, name] as const),
    ...Object.entries(aliases),
  ]);
  return fromText(
    (text) => spellings.get(text.toLowerCase()) ?? text,
    z.enum(names, { error: mustBe(joinWords(names, 'or'), names) }),
  );
}

export const level = choice(LEVELS, { warning: 'warn', false: 'off', no: 'off' });

const flag = fromText(
  (text) => (/^(true|yes|on)$/i.test(text) ? true : /^(false|no|off)$/i.test(text) ? false : text),
  z.boolean({ error: mustBe('true or false') }),
);

const notWhole = { error: mustBe('a whole number, 0 or more') };
const wholeNumber = fromText(
  (text) => (/^\d+$/.test(text) ? Number(text) : text),
  z.int(notWhole).check(z.minimum(0, notWhole)),
);

export const version = fromText(
  (text) => (/^1(\.0)?$/.test(text) ? 1 : text),
  z.literal(1, { error: mustBe('1, the only version that this release reads') }),
);

function checkedText(
  isValid: (text: string) => boolean,
  error: (issue: { input?: unknown }) => string,
): Field<string> {
  return fromText((text) => text, z.string({ error }).check(z.refine(isValid, { error })));
}

export const duration = checkedText(
  (text) => !Number.isNaN(parseDuration(text)),
  ({ input }) =>
    typeof input === 'string' && /^\d+(\.\d+)?$/.test(input)
      ? `is ambiguous without a unit: write ${input}s, ${input}m, ${input}h or ${input}d.`
      : mustBe('a duration such as 90s, 30m, 12h, 7d, 2w or "2 days"')({ input }),
);

const size = checkedText(
  (text) => !Number.isNaN(parseSize(text)),
  mustBe('a size with its unit, such as 500kB, 50 MB or 10 MiB'),
);

/** What git-check-ref-format(1) forbids. */
const NOT_A_BRANCH = /^$|^[-./]|[./]$|[\s\p{Cc}~^:?*[\\]|\.\.|\/[./]|@\{/u;

export const branchName = checkedText((text) => !NOT_A_BRANCH.test(text), mustBe('a branch name'));

export function listOf<T>(item: Field<T>): Field<T[]> {
  return prepared(
    (input) => (input === undefined || Array.isArray(input) ? input : [input]),
    z.array(item, { error: mustBe('a list') }),
  );
}

export const events = listOf(choice(EVENT_NAMES));

// Ref names hold no spaces, so "main, develop" could only ever match nothing.
export const globs = listOf(
  checkedText((text) => /^\S{1,500}$/.test(text), mustBe('one name or glob, with no spaces')),
);

const pathGlobs = listOf(checkedText((text) => /^.{1,500}$/.test(text), mustBe('a path or glob')));

const regexes = listOf(checkedText(isRegex, mustBe('a regular expression')));

function isRegex(text: string): boolean {
  try {
    new RegExp(text);
    return text !== '';
  } catch {
    return false;
  }
}

const warnOrError = choice(['warn', 'error'], { warning: 'warn' });

export const OPTION_KINDS: Record<OptionKind, Field<unknown>> = {
  duration,
  flag,
  globs,
  pathGlobs,
  regexes,
  size,
  warnOrError,
  wholeNumber,
};

/** Named keys and no others. A key with nothing after it counts as absent. */
export function section<T = Values>(shape: Record<string, Field<unknown>>): Field<T> {
  const keys = Object.keys(shape);
  const error = (issue: z.core.$ZodRawIssue): string =>
    issue.code === 'unrecognized_keys'
      ? `is not a known key.${didYouMean(issue.keys[0] ?? '', keys)}\nAllowed here: ${keys.join(', ')}.`
      : mustBe(`a section with ${joinWords(keys, 'or')}`)(issue);
  return prepared(withoutEmptyKeys, z.strictObject(shape, { error })) as Field<T>;
}

function withoutEmptyKeys(input: unknown): unknown {
  if (input === null) return {};
  if (typeof input !== 'object' || Array.isArray(input)) return input;
  return Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null));
}
