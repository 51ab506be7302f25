// Splits a program into two files: what its usual run needs, and the rest. The second is read only
// when an `import()` asks for a module in it. esbuild's own splitting is for ES modules alone, which
// Node is slow to start, and it would make dozens of files.
import { relative, sep } from 'node:path';
import { build } from 'esbuild';

const literal = JSON.stringify;

/**
 * Returns esbuild's options for each file. The first has `entry` and all that it imports statically.
 * Every module is in one file only, so that there is one copy of its state.
 */
export async function split({ entry, firstFile, restFile }) {
  const imports = await importGraph(entry);
  const first = new Set([entry]);
  for (const path of first) {
    for (const { target, isLazy } of imports.get(path)) if (!isLazy) first.add(target);
  }
  const importedBy = (paths) =>
    new Set(paths.flatMap((path) => imports.get(path)).map(({ target }) => target));
  const rest = [...imports.keys()].filter((path) => !first.has(path));
  const lazy = [...importedBy([...first])].filter((path) => !first.has(path));
  const shared = await exportsOf([...importedBy(rest)].filter((path) => first.has(path)));

  const fromRest = (path) => `module.exports = require(${literal(restFile)})[${literal(path)}]();`;
  const fromFirst = (path) =>
    `export const { ${shared.get(path)} } = require(${literal(firstFile)}).shared(${literal(path)});`;
  return {
    first: {
      stdin: { contents: firstEntry(entry, shared), resolveDir: '.' },
      plugins: [replaceModules(lazy, fromRest)],
    },
    rest: {
      stdin: { contents: restEntry(lazy), resolveDir: '.' },
      plugins: [replaceModules([...shared.keys()], fromFirst)],
    },
  };
}

/** What each of the project's own modules imports. A library is bundled wherever it is used. */
async function importGraph(entry) {
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    packages: 'external',
    platform: 'node',
    metafile: true,
    write: false,
  });
  return new Map(
    Object.entries(metafile.inputs).map(([path, { imports }]) => [
      path,
      imports
        .filter((link) => !link.external && link.path.endsWith('.ts'))
        .map((link) => ({ target: link.path, isLazy: link.kind === 'dynamic-import' })),
    ]),
  );
}

async function exportsOf(paths) {
  const { metafile } = await build({
    entryPoints: paths,
    format: 'esm',
    outdir: 'unwritten',
    // Only the names are wanted, so a require() that ES modules could not run is no fault.
    logLevel: 'error',
    metafile: true,
    write: false,
  });
  const outputs = Object.values(metafile.outputs);
  return new Map(outputs.map(({ entryPoint, exports }) => [entryPoint, exports]));
}

/** Exports what `entry` does. `shared` costs nothing until the second file calls it. */
function firstEntry(entry, shared) {
  const modules = [...shared].map(([path, names], index) => {
    const alias = (name) => `${name}$${index}`;
    return {
      statement: `import { ${names.map((name) => `${name} as ${alias(name)}`)} } from "./${path}";`,
      answer: `case ${literal(path)}: return { ${names.map((name) => `${name}: ${alias(name)}`)} };`,
    };
  });
  return `${modules.map(({ statement }) => statement).join('\n')}
    export * from "./${entry}";
    export function shared(path) { switch (path) { ${modules.map(({ answer }) => answer).join('\n')} } }`;
}

/** Runs no module until it is asked for. */
function restEntry(lazy) {
  return `module.exports = { ${lazy.map((path) => `${literal(path)}: () => require("./${path}")`)} };`;
}

function replaceModules(paths, contentsFor) {
  return {
    name: 'replace-modules',
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, (file) => {
        const path = relative('.', file.path).replaceAll(sep, '/');
        return paths.includes(path) ? { contents: contentsFor(path) } : undefined;
      });
    },
  };
}
