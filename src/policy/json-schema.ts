import * as z from 'zod/mini';
import type { CheckDefinition } from '../model/check';
import { section as sectionOf } from './fields';
import { policyShape } from './schema';

type Node = z.core.JSONSchema.JSONSchema;

/** The schema for editors: the canonical spellings, and the shorthands that the docs use. */
export function policyJsonSchema(checks: readonly CheckDefinition[]): Node {
  const canonical = z.toJSONSchema(sectionOf(policyShape(checks)), {
    io: 'output',
    target: 'draft-7',
  }) as Node;
  return {
    title: 'gitpeek-check policy',
    ...withShorthands(canonical),
    patternProperties: { '^(x-|\\.)': { description: 'A place for YAML anchors.' } },
  };
}

function withShorthands(node: Node): Node {
  const { description, items, properties } = node;
  if (items) {
    const item = withShorthands(items as Node);
    return { description, anyOf: [{ type: 'array', items: item }, item] };
  }
  if (!properties) return node;
  const section: Node = {
    ...node,
    properties: Object.fromEntries(
      Object.entries(properties).map(([key, value]) => [key, withShorthands(value as Node)]),
    ),
  };
  const bareLevel = properties.level as Node | undefined;
  return bareLevel ? { description, anyOf: [bareLevel, { const: false }, section] } : section;
}
