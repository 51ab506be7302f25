import js from '@eslint/js';
import jest from 'eslint-plugin-jest';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.mjs';

/** A folder of src/ imports only from those before it. Folders that share a place are strangers. */
const LAYERS =
  `support git state model policy facts rewrite reverts lease advice checks events engine
  views keep restore,drop,untrack report install doctor action,cli`
    .split(/\s+/)
    .map((place) => place.split(','));

function oneWay(folder, place) {
  const later = LAYERS.slice(place)
    .flat()
    .filter((other) => other !== folder);
  // Imports, exports, `import()` and `import('…').Type` alike.
  const selector = `[source.value=/^(\\.\\.\\u002F)+(${later.join('|')})\\u002F/]`;
  const message = `src/${folder} imports only from the layers before it; see docs/architecture.md.`;
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { 'no-restricted-syntax': ['error', { selector, message }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { project: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'project/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/git/run/{child,supervised}.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        ...['execa', 'node:child_process'].map((name) => ({
          name,
          message: 'Processes are started through src/git/run/process.ts alone.',
        })),
      ],
    },
  },
  LAYERS.flatMap((folders, place) => folders.map((folder) => oneWay(folder, place))),
  {
    files: ['test/**/*.ts'],
    extends: [typescript.configs.recommended, jest.configs['flat/recommended']],
  },
);
