import { parseArgs } from 'node:util';
import { UserError } from '../support/errors';
import { didYouMean, joinWords } from '../support/words';
import type { Flag, Flags } from './flags';

interface Token {
  name: string;
  rawName: string;
  value: string | undefined;
}

/** A parsed command line. */
export class Arguments {
  private constructor(
    readonly operands: readonly string[],
    private readonly given: readonly Token[] = [],
    private readonly flags: Flags = {},
  ) {}

  /** Undefined if there is a flag. */
  static withoutFlags(argv: readonly string[]): Arguments | undefined {
    const dash = argv.findIndex((word) => word.startsWith('-'));
    if (dash < 0) return new Arguments(argv);
    return argv[dash] === '--' ? new Arguments(argv.toSpliced(dash, 1)) : undefined;
  }

  static parse(argv: readonly string[], flags: Flags): Arguments {
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, { value, optional, short }]) => [
        name,
        {
          type: value && !optional ? ('string' as const) : ('boolean' as const),
          ...(short && { short }),
        },
      ]),
    );
    // Not strict, so that a flag can take an optional value and the errors can be our own.
    const { tokens, positionals } = parseArgs({
      args: [...argv],
      options,
      strict: false,
      tokens: true,
    });
    const given = tokens.filter((token) => token.kind === 'option');
    return new Arguments(positionals, given, flags);
  }

  validate(): this {
    for (const { name, rawName, value } of this.given) {
      const flag: Flag | undefined = Object.hasOwn(this.flags, name) ? this.flags[name] : undefined;
      if (!flag) {
        const known = Object.keys(this.flags).map((name) => `--${name}`);
        throw new UserError(`unknown option ${rawName}.${didYouMean(rawName, known)}`);
      }
      if (!flag.value && value !== undefined) throw new UserError(`${rawName} takes no value`);
      if (flag.value && !flag.optional && (!value || value.startsWith('--'))) {
        throw new UserError(`${rawName} needs a value: <${flag.value}>`);
      }
    }
    return this;
  }

  has(name: string): boolean {
    return this.given.some((token) => token.name === name);
  }

  value(name: string): string | undefined {
    return this.given.findLast((token) => token.name === name)?.value;
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const value = this.value(name);
    if (value === undefined || choices.includes(value as T)) return value as T | undefined;
    throw new UserError(
      `--${name} must be ${joinWords(choices, 'or')}, not "${value}".${didYouMean(value, choices)}`,
    );
  }

  /** The one of these flags that was given, if any. */
  oneOf<T extends string>(...names: readonly T[]): T | undefined {
    const given = names.filter((name) => this.has(name));
    if (given.length < 2) return given[0];
    throw new UserError(
      `${joinWords(
        given.map((name) => `--${name}`),
        'and',
      )} cannot be used together`,
    );
  }
}
