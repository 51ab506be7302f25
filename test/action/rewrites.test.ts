import { pullRequestEvent, pushEvent, runAction } from '../support/runner';
import { world } from '../support/world';

const REBASE = 'main_moves; git pull -q --rebase origin main';
const asPush = (before, after) => pushEvent('refs/heads/login', before, after);
const asRequest = (before, after) => pullRequestEvent(after, { before });

function forcePush(script, event = asPush, earlier = []) {
  const { sandbox, ada } = world({
    guarded: false,
    after: [earlier, `${script}; git push -qf`].flat(),
  });
  const [before, after] = ada.run('git rev-parse origin/login@{1} origin/login').split('\n');
  return runAction(sandbox, event(before, after));
}

test.each([
  ['', 'commit more'],
  ['rebase', REBASE],
  ['reshaped', 'git reset -q --soft HEAD~2; git commit -qm Login'],
  ['changed', 'git reset -q --hard HEAD~1'],
])('the output is "%s" after `%s`', async (kind, script) => {
  const { outputs, summary } = await forcePush(script);

  expect(outputs.rewrite).toBe(kind);
  expect(summary.includes('| Status |')).toBe(kind !== '');
  expect(summary.includes('<details>')).toBe(kind === 'changed');
});

test.each([
  ['push', asPush],
  ['pull request', asRequest],
])(
  "the summary of a %s has the pairs, and an interdiff without the base's work",
  async (_, event) => {
    const { summary } = await forcePush(`${REBASE}; amend`, event);

    expect(summary).toMatch(/\| edited \|.*Edit session.*\n\| same \|.*Edit form/);
    expect(summary).toMatch(/<details>.*\n\n```diff\n[^`]*afterthought[^`]*```\n\n<\/details>\n$/);
    expect(summary).not.toContain('trunk');
  },
);

test('text in a rewrite cannot leave its cell or its block', async () => {
  const { summary } = await forcePush(
    `printf '\`\`\`\`\\r\`\`\`\`\`\\n</details><img src=x>\\033[2J\\n' >>session
     git commit -qa --amend -m '</table> | [a](b) @team'`,
  );

  const [prose, , after] = summary.split(/^`{6}(?:diff)?$/m);
  expect(prose).not.toMatch(/<\/table|\[a\]\(|@team|<img/);
  expect([after, summary.includes('\r'), summary.includes('\x1b')]).toEqual([
    '\n\n</details>\n',
    false,
    false,
  ]);
});

test("a long rewrite is cut to GitHub's limit, and keeps what differs", async () => {
  const { summary } = await forcePush(
    `${REBASE}; seq 400000 >large; head -c 2000000 /dev/zero | tr '\\0' x >a-line; git add .; git commit -qm Large`,
    asPush,
    `{ echo 'reset refs/heads/login'; echo "from $(git rev-parse login)"; for n in $(seq 100 399); do
       printf 'commit refs/heads/login\\ncommitter ada <ada@example.com> 1 +0000\\ndata 204\\n%s\\n' "$n ${'<'.repeat(200)}"
     done; } | git fast-import --quiet; git push -q`,
  );

  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toMatch(/\| added \|.*Large.*\n\n… and 302 more\n/);
  expect(summary).toMatch(/\n```\n\n… and [\d,]+ more lines\n\n<\/details>\n$/);
});
