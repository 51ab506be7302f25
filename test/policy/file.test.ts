import Ajv from 'ajv';
import { parse } from 'yaml';
import schema from '../../dist/schema.json';
import { CHECKS } from '../../src/checks/registry';
import { parsePolicy } from '../../src/policy/parse';

const read = (content) => parsePolicy('.gitpeek.yml', Buffer.from(content), CHECKS);

const CLEAN = `# café
base: main
checks:
  force-push-lease: warn
  upstream-gone: off
  stale-fetch:
    level: warn
    max-age: 2 days
  protected-refs:
    branches: [main]
    direct-push: false
`;

describe('reads the same as a clean file:', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16LE', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['legacy bytes in a comment', Buffer.from(CLEAN, 'latin1')],
    ['Warn', CLEAN.replaceAll('warn', 'Warn')],
    ['warning', CLEAN.replaceAll('warn', 'warning')],
    ['false for off', CLEAN.replace('off', 'false')],
    ['no for false', CLEAN.replace('false', 'No')],
    ['one string for a list', CLEAN.replace('[main]', 'main')],
    ['empty sections', `${CLEAN}    tags:\n  commits-to-push:\noverrides:\n`],
    ['document marks', `---\n${CLEAN}...\n`],
    [
      'anchors and merge keys',
      `loud: &loud\n  level: warn\nx-main: &main main\n${CLEAN.replace('level: warn', '<<: *loud').replace('[main]', '[*main]')}`,
    ],
  ])('%s', (_, content) => {
    expect(read(content)).toEqual(read(CLEAN));
    expect(read(content).checks['protected-refs']).toEqual({
      branches: ['main'],
      'direct-push': false,
    });
  });
});

test.each(['', '\n', '# nothing yet\n', '---\n', 'checks:\n'])('%j is the defaults', (content) => {
  expect(read(content)).toEqual({ source: '.gitpeek.yml' });
});

test('a branch is named as it was typed', () => {
  expect(read('base: 1.10\noverrides: [{branches: [1.10, 007, 1e3, true]}]')).toMatchObject({
    base: '1.10',
    overrides: [{ branches: ['1.10', '007', '1e3', 'true'] }],
  });
});

test.each([
  ['chekcs: {}', '1:1: chekcs is not a known key. Did you mean "checks"?'],
  [
    'checks:\n  stale-fecth: warn',
    '2:3: checks.stale-fecth is not a known key. Did you mean "stale-fetch"?',
  ],
  [
    'checks:\n  stale-fetch:\n    maxAge: 1d',
    '3:5: checks.stale-fetch.maxAge is not a known key. Did you mean "max-age"?',
  ],
  [
    'checks:\n  stale-fetch: eror',
    '2:16: checks.stale-fetch.level must be off, info, warn or error, not "eror". Did you mean "error"?',
  ],
  [
    'checks:\n  stale-fetch: {max-age: 24}',
    '2:26: checks.stale-fetch.max-age is ambiguous without a unit: write 24s, 24m, 24h or 24d.',
  ],
  ['checks:\n  stale-fetch: {max-age: soon}', 'must be a duration such as 90s'],
  [
    'checks:\n  stale-fetch: {events: [manual, prepush]}',
    '2:34: checks.stale-fetch.events[1] must be pre-push, post-checkout, manual or ci',
  ],
  ['checks:\n  commits-to-push: {show: -1}', 'must be a whole number'],
  ['checks:\n  unfinished-commits: {patterns: "("}', 'must be a regular expression'],
  [
    'checks:\n  protected-refs:\n    branches: main, develop',
    '3:15: checks.protected-refs.branches[0] must be one name or glob',
  ],
  [
    'checks:\n  protected-refs:\n    branches: [*-stable]',
    '3:16: *-stable names no anchor. If it is a glob, put it in quotes.',
  ],
  [
    'x-a: &a {levle: warn}\nchecks:\n  stale-fetch: {<<: *a}',
    '1:10: checks.stale-fetch.levle is not a known key',
  ],
  ['overrides:\n  - checks: {}', 'overrides[0].branches is missing'],
  ['version: 2', '1:10: version must be 1'],
  ['base: --upload-pack=x', 'base must be a branch name'],
  ['base: main.', 'base must be a branch name'],
  ['version: 1\nbase:\u00a0main', '2:6: this is a no-break space'],
  ['- a', '1:1: the policy must be a section'],
  ['base: a\nbase: b', '2:1: base is set twice'],
  ['checks:\n\tstale-fetch: warn', '2:1: this is not valid YAML: Tabs are not allowed'],
  ['base: a\n---\nbase: b', '2:1: a policy is one YAML document'],
  ['base: !!js/function x', '1:7: Unresolved tag'],
  ['__proto__: {base: x}', '__proto__ is not a known key'],
  [Buffer.from('base: café', 'latin1'), '1:7: this value is not UTF-8'],
])('%j is refused', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test.each([
  ['aliases', (alias) => `[${Array(9).fill(alias)}]`],
  ['merge keys', (alias) => `{<<: [${Array(9).fill(alias)}]}`],
])('a bomb of %s is refused', (_, layer) => {
  const layers = Array.from({ length: 12 }, (_, n) => `x-${n + 1}: &a${n + 1} ${layer(`*a${n}`)}`);

  expect(() => read(['x-0: &a0 {a: b}', ...layers].join('\n'))).toThrow(
    'aliases expand to too much data',
  );
});

test('the JSON Schema accepts what the docs show, and rejects a typo', () => {
  const validate = new Ajv({ strict: false }).compile(schema);
  const shorthands = 'overrides: [{branches: "a/**", checks: {stale-fetch: false}}]\nx-any: 1';

  expect(validate(parse(CLEAN + shorthands))).toBe(true);
  expect(validate(parse('checks: {stale-fecth: warn}'))).toBe(false);
  expect(validate(parse('checks: {stale-fetch: {level: loud}}'))).toBe(false);
});
