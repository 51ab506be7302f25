import * as z from 'zod/mini';
import type { CheckDefinition } from '../model/check';
import * as fields from './fields';
import type { CheckValues } from './policy';

function optional(field: fields.Field<unknown>, description: string): fields.Field<unknown> {
  return z.optional(field).check(z.describe(description));
}

function checkSection(check: CheckDefinition): fields.Field<unknown> {
  const options = Object.entries(check.options).map(
    ([key, { kind, description }]) =>
      [key, optional(fields.OPTION_KINDS[kind], description)] as const,
  );
  return fields.prepared(
    (input) => (typeof input === 'string' ? { level: input } : input),
    fields.section({
      level: optional(fields.level, `Default: ${check.level}.`),
      events: optional(fields.events, `When it runs. Default: ${check.events.join(', ')}.`),
      ...Object.fromEntries(options),
    }),
  );
}

/** The keys that a policy file may have, given the checks that there are. */
export function policyShape(
  definitions: readonly CheckDefinition[],
): Record<string, fields.Field<unknown>> {
  const checks = fields.section<CheckValues>(
    Object.fromEntries(
      definitions.map((check) => [check.id, optional(checkSection(check), check.summary)]),
    ),
  );
  return {
    version: optional(fields.version, 'The version of this format.'),
    base: optional(
      fields.branchName,
      "The branch that work is merged into. Default: the remote's default branch.",
    ),
    timeout: optional(fields.duration, 'How long a remote may stay silent. Default: 10s.'),
    checks: optional(checks, 'A level, or a section of options, for each check.'),
    overrides: optional(
      fields.listOf(fields.section({ branches: fields.globs, checks: z.optional(checks) })),
      'Settings for the destination branches that match. Later ones win.',
    ),
  };
}
