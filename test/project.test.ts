import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { CHECKS } from '../src/checks/registry';
import { parsePolicy } from '../src/policy/parse';
import { manifest } from './support/runner';
import { PROJECT, Sandbox } from './support/sandbox';

const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
const DOCS = readdirSync(join(PROJECT, 'docs')).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', ...DOCS.map((name) => `docs/${name}`)];
const yamlBlocks = (page) =>
  [...read(page).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => text);
const WORKFLOWS = PAGES.flatMap(yamlBlocks).filter((text) => /^jobs:/m.test(text));

/** GitHub's own parser, which has to be bundled before Node can load it. */
function githubParser() {
  const contents = `
    export { parseWorkflow as workflow, NoOperationTraceWriter } from '@actions/workflow-parser';
    export { parseAction as action } from '@actions/workflow-parser/actions/action-parser';`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    format: 'cjs',
    write: false,
  }).outputFiles;
  const parser = { exports: {} };
  new Function('module', text)(parser);
  return parser.exports;
}

const github = githubParser();

function githubErrors(kind, content) {
  const { context } = github[kind](
    { name: 'file.yml', content },
    new github.NoOperationTraceWriter(),
  );
  return context.errors.getErrors().map(({ message }) => message);
}

function actionlintErrors(input) {
  // Optimising its WebAssembly takes far longer than running it.
  const args = ['--liftoff-only', join(__dirname, 'support', 'actionlint.cjs')];
  const output = execFileSync(process.execPath, args, { input, encoding: 'utf8' });
  return JSON.parse(output).map(({ message }) => message);
}

test('each file in src/checks is a registered check of that name', () => {
  const files = readdirSync(join(PROJECT, 'src', 'checks')).map((name) => name.replace('.ts', ''));

  expect([...CHECKS.map(({ id }) => id), 'check', 'registry'].sort()).toEqual(files.sort());
});

test('action.yml is valid, by a parser that would notice', () => {
  expect(githubErrors('action', read('action.yml'))).toEqual([]);
  expect(githubErrors('action', read('action.yml').replace('main:', 'mian:'))).not.toEqual([]);
});

test('the workflows are valid, by tools that would notice', () => {
  const typo = WORKFLOWS[0].replace('runs-on', 'run-on');
  for (const validate of [(text) => githubErrors('workflow', text), actionlintErrors]) {
    expect([read('.github/workflows/ci.yml'), ...WORKFLOWS].flatMap(validate)).toEqual([]);
    expect(validate(typo)).not.toEqual([]);
  }
});

test("the docs have all the Action's inputs and outputs, and use no others", () => {
  const steps = WORKFLOWS.flatMap((text) =>
    Object.values(parse(text).jobs).flatMap((job) => job.steps),
  );
  const inputs = steps
    .filter(({ uses }) => uses?.includes('gitpeek-check'))
    .flatMap((step) => Object.keys(step.with ?? {}));
  const outputs = WORKFLOWS.join('').match(/(?<=\.outputs\.)\w+/g);

  expect(Object.keys(manifest.inputs)).toEqual(expect.arrayContaining(inputs));
  expect(Object.keys(manifest.outputs)).toEqual(expect.arrayContaining(outputs));
  for (const name of Object.keys({ ...manifest.inputs, ...manifest.outputs })) {
    expect(read('docs/action.md')).toContain(`| \`${name}\``);
  }
});

test('the policies in the docs are valid', () => {
  const examples = ['docs/policy.md', 'docs/recipes.md'].flatMap(yamlBlocks);

  const layers = examples.map((example) => parsePolicy('example', Buffer.from(example), CHECKS));

  expect(layers.filter(({ overrides }) => overrides)).toHaveLength(3);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);

  expect(targets.filter((target) => !existsSync(join(PROJECT, dirname(page), target)))).toEqual([]);
});

test('the demo shows a refusal, then a push that keeps all the work', () => {
  expect(new Sandbox().folder('.').run('sh "$PROJECT/scripts/demo.sh"')).toMatch(
    /✖ origin\/login has 2 commits[^]*login -> login[^]*Bob: Fix the expiry check\n\w+ Ada: Add the login form\n\w+ Ada: Start the app$/,
  );
});
