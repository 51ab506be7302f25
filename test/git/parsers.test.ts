import fc from 'fast-check';
import { parsePushLines } from '../../src/events/pre-push';
import { rawDiffParser } from '../../src/git/changes/raw-diff';
import { parseMergeResult } from '../../src/git/merge/result';
import { fetchedUrls } from '../../src/git/remote/fetch-head';
import { mapRef, parseRefspec } from '../../src/git/remote/refspec';
import { comparableUrl } from '../../src/git/remote/urls';
import { RecordFormat } from '../../src/git/run/format';
import { inert, json, markdown, shellWord } from '../../src/report/safe';
import { parseDuration } from '../../src/support/duration';
import { UserError } from '../../src/support/errors';
import { Sandbox } from '../support/sandbox';

fc.configureGlobal({ seed: 1, numRuns: 300 });

const TROUBLE = [
  ...' \n\r\t:@#[]<>`$\'"\\!*|é日\x1b\x9b\u202e\u2028',
  '##[',
  '::',
  "' of ",
  '😀',
  'a',
  '1',
];
/** Anything but NUL, with much of what has a meaning somewhere. */
const text = fc.string({ unit: fc.constantFrom(...TROUBLE), maxLength: 12 });
const path = text.filter(Boolean);
const id = fc.stringMatching(/^[1-9a-f]([0-9a-f]{39}|[0-9a-f]{63})$/);
const refName = fc.stringMatching(/^[a-z][\w'é$/-]{0,10}[a-z]$/);

describe('hook input', () => {
  test('gives back every ref', () => {
    const source = path.filter((value) => !/[\r\n]/.test(value));
    const optionalId = fc.option(id, { nil: undefined });
    const request = fc.record({ ref: refName, source, before: optionalId, after: optionalId });
    fc.assert(
      fc.property(fc.array(request), (requests) => {
        const zero = '0'.repeat(40);
        const input = requests.map(
          ({ source, after = zero, ref, before = zero }) => `${source} ${after} ${ref} ${before}\n`,
        );
        expect(parsePushLines(input.join(''))).toEqual(
          requests.map((sent) => ({ ...sent, source: sent.after && sent.source })),
        );
      }),
    );
  });

  test('is refused, never skipped, when a line is anything else', () => {
    fc.assert(
      fc.property(text, id, (line, sha) => {
        expect(() => parsePushLines(`a ${sha} b ${sha}\nx${line}`)).toThrow(UserError);
      }),
    );
  });
});

describe('a duration', () => {
  test('is its amount times its unit, however that is spelt', () => {
    const units = Object.entries({
      s: 1,
      seconds: 1,
      m: 60,
      Min: 60,
      h: 3600,
      hour: 3600,
      d: 86400,
      DAYS: 86400,
      w: 604800,
    });
    fc.assert(
      fc.property(
        fc.nat(9999),
        fc.constantFrom('', ' '),
        fc.constantFrom(...units),
        (amount, gap, [unit, seconds]) => {
          expect(parseDuration(`${amount}${gap}${unit}`)).toBe(amount * seconds * 1000);
        },
      ),
    );
  });

  test('is never guessed', () => {
    const endings = fc.constantFrom('', 'ms', ' months', 'h30', ',5h', 'e3');
    fc.assert(
      fc.property(fc.integer(), endings, (amount, ending) => {
        expect(parseDuration(`${amount}${ending}`)).toBeNaN();
      }),
    );
  });
});

test('FETCH_HEAD names the URLs of its lines and no others', () => {
  const url = fc.constantFrom(
    'https://example.com/a/b',
    'example.com:a/b',
    '../my repo',
    "/it's of use",
  );
  const what = fc.oneof(
    fc.constant(''),
    fc
      .tuple(fc.constantFrom('branch ', 'tag ', 'remote-tracking branch ', ''), refName)
      .map(([kind, name]) => `${kind}'${name}' of `),
  );
  const line = fc.tuple(id, fc.constantFrom('', 'not-for-merge'), what, url);
  fc.assert(
    fc.property(fc.array(line), text, (lines, rubbish) => {
      const content = lines
        .map(([sha, flag, described, from]) => `${sha}\t${flag}\t${described}${from}\n`)
        .join('');
      expect(fetchedUrls(content + rubbish)).toEqual(new Set(lines.map(([, , , from]) => from)));
    }),
  );
});

test.each([
  ['https://user:p@ss@example.com/a/b.git/', 'https://example.com/a/b'],
  ['git@example.com:a/b.git', 'example.com:a/b'],
  ['file:///srv/a@b/.git', '/srv/a@b'],
])('%s is compared as %s', (url, comparable) => {
  expect(comparableUrl(url)).toBe(comparable);
});

test('a wildcard refspec keeps the rest of any name', () => {
  const specs = ['+refs/heads/*:refs/remotes/origin/*', '^refs/heads/0*'].map(parseRefspec);
  fc.assert(
    fc.property(refName, (name) => {
      const mapped = [`refs/heads/${name}`, `refs/heads/0${name}`, `refs/tags/${name}`].map((ref) =>
        mapRef(specs, ref),
      );
      expect(mapped).toEqual([`refs/remotes/origin/${name}`, undefined, undefined]);
    }),
  );
});

describe("Git's output", () => {
  const change = fc.oneof(
    fc.record({ status: fc.constantFrom('A', 'D', 'M', 'T'), path }),
    fc.record({ status: fc.constant('R'), from: path, path }),
  );
  const raw = ({ status, from, path }) => [
    `:100644 100755 1 2 ${status}${from ? '90' : ''}`,
    ...(from ? [from] : []),
    path,
  ];

  test('gives each commit its files, whatever their names', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(id, fc.array(change))), (commits) => {
        const parsed = [];
        const parse = rawDiffParser((commit, found) => parsed.push([commit, found]));
        commits
          .flatMap(([sha, changes]) => [sha, ...changes.flatMap(raw)])
          .forEach((value) => parse(value));
        expect(parsed).toMatchObject(
          commits.flatMap(([sha, changes]) => changes.map((sent) => [sha, sent])),
        );
      }),
    );
  });

  test('gives each record its fields, with files between them or without', () => {
    const format = new RecordFormat({ sha: '%H', subject: '%s' });
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.record({ sha: id, subject: text }), fc.array(path))),
        (commits) => {
          const [records, diffValues] = [[], []];
          const parse = format.parser(
            (record) => records.push(record),
            (value) => diffValues.push(value),
          );
          for (const [{ sha, subject }, paths] of commits) {
            const files = paths.flatMap((name, index) => [
              index === 0 ? '\n:modes' : ':modes',
              name,
            ]);
            [sha, subject, '', ...files].forEach((value) => parse(value));
          }
          expect(records).toEqual(commits.map(([record]) => record));
          expect(diffValues).toEqual(
            commits.flatMap(([, paths]) => paths.flatMap((name) => [':modes', name])),
          );
        },
      ),
    );
  });

  test('gives each conflict its kind, and no result without a tree', () => {
    const conflict = fc.record({
      path,
      kind: fc.constantFrom('content', 'add/add', 'modify/delete'),
    });
    fc.assert(
      fc.property(
        id,
        fc.uniqueArray(conflict, { selector: (found) => found.path }),
        text,
        (tree, conflicts, rubbish) => {
          const messages = conflicts.flatMap(({ path, kind }) => [
            '1',
            path,
            'Auto-merging',
            `Auto-merging ${path}`,
            '1',
            path,
            'type',
            `CONFLICT (${kind}): ${path}`,
          ]);
          const output = [tree, ...conflicts.map(({ path }) => path), '', ...messages, ''].join(
            '\0',
          );
          expect([parseMergeResult(output), parseMergeResult(rubbish)]).toEqual([
            { tree, conflicts },
            undefined,
          ]);
        },
      ),
    );
  });
});

describe('any text', () => {
  const ACTIVE = /[\p{Cc}\p{Bidi_Control}\u2028]|##\[|^\s*::/u;

  test('is inert in a terminal, a log, Markdown and JSON', () => {
    fc.assert(
      fc.property(text, (value) => {
        for (const safe of [inert, markdown, json, shellWord]) {
          expect(safe(value)).not.toMatch(ACTIVE);
        }
        expect(markdown(value).replace(/\\.|&#?\w+;/gs, '.')).not.toMatch(/[<>[\]`*|]/);
        expect(JSON.parse(json(value))).toBe(value);
      }),
    );
  });

  test('loses just the characters that Unicode calls controls, and the line separators', () => {
    const characters = Array.from({ length: 0x3000 }, (_, code) => String.fromCharCode(code));

    expect(characters.filter((character) => inert(character) !== character)).toEqual(
      characters.filter((character) => /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/u.test(character)),
    );
  });

  test('that fits in a ref is one word to a real shell', () => {
    const words = fc.sample(
      text.map((value) => value.replaceAll('\n', '')),
      200,
    );
    const folder = new Sandbox().folder('.');
    folder.write('script', `printf '%s\\0' ${words.map(shellWord).join(' ')}`);

    expect(folder.run('sh script').split('\0').slice(0, -1)).toEqual(words);
  });
});
