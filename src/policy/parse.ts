import * as z from 'zod/mini';
import type { CheckDefinition } from '../model/check';
import { UserError } from '../support/errors';
import { withTimeLimit } from '../support/time-limit';
import { decode } from './decode';
import { section } from './fields';
import type { Layer, PolicyFile } from './policy';
import { policyShape } from './schema';
import { YamlFile } from './yaml-file';

export function parsePolicy(
  source: string,
  bytes: Buffer,
  checks: readonly CheckDefinition[],
): Layer {
  try {
    return withTimeLimit(`reading ${source}`, () =>
      validate(source, new YamlFile(source, decode(bytes)), checks),
    );
  } catch (error) {
    if (error instanceof RangeError) throw new UserError(`${source} is nested too deeply`);
    throw error;
  }
}

function validate(source: string, file: YamlFile, checks: readonly CheckDefinition[]): Layer {
  const shape = policyShape(checks);
  const result = z.safeParse(
    section<PolicyFile>(shape),
    file.read((key) => Object.hasOwn(shape, key)),
  );
  if (result.success) return { ...result.data, source };

  // A misspelt key also explains why the right one is missing.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const unknownKey = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
  const path = [...(issue?.path ?? []), ...unknownKey];
  const message = `${describePath(path)} ${issue?.message ?? 'is not valid'}`;
  throw file.errorAtPath(path, unknownKey.length > 0 ? 'key' : 'value', message);
}

function describePath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) =>
    typeof step === 'number' ? `[${step}]` : `.${String(step).slice(0, 60)}`,
  );
  return steps.join('').slice(1) || 'the policy';
}
