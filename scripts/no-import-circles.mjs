// An ESLint rule that refuses circles of imports between files. The rule of eslint-plugin-import
// overlooks `import type`, and a circle of types is just as hard to read.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const imports = new Map();

function fileOf(importer, specifier) {
  const path = `${resolve(dirname(importer), specifier)}.ts`;
  return specifier.startsWith('.') && existsSync(path) ? path : undefined;
}

function importsOf(path) {
  if (!imports.has(path)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'));
    imports.set(path, importedFiles.map(({ fileName }) => fileOf(path, fileName)).filter(Boolean));
  }
  return imports.get(path);
}

/** The files through which one leads to another, if it does. */
function chain(from, to, visited = new Set()) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const rest = chain(next, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircles = {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{files}}.' } },
  create: (context) => ({
    '[source.type="Literal"]'({ source }) {
      const imported = fileOf(context.filename, source.value);
      const circle = imported && chain(imported, context.filename);
      if (!circle) return;
      const files = circle.map((path) => relative(context.cwd, path)).join(' → ');
      context.report({ node: source, messageId: 'circle', data: { files } });
    },
  }),
};
