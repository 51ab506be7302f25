import { world } from '../support/world';

function mirrored(urls = ['remote', 'mirror']) {
  return world({
    after: `git clone -q --bare ../remote.git ../mirror.git
      for url in ${urls.join(' ')}; do git remote set-url --add --push origin "file://$WORLD/$url.git"; done`,
  });
}

test.each([
  ['remote', 'mirror'],
  ['mirror', 'remote'],
])('my own push to the %s is no news at the %s', (...urls) => {
  const { ada, push } = mirrored(urls);
  ada.run('commit a');
  expect(push('').output).not.toContain('⚠');

  ada.run('git switch -qc topic; commit b');
  expect(push('-u origin topic').output).not.toContain('⚠');
});

test("someone else's push is still news", () => {
  const { ada, push } = mirrored();
  ada.run(`bob 'git commit -q --allow-empty -m Nothing; git push -q'; commit a`);

  expect(push('--force').output).toContain('origin/login has moved');
});

test('a manual run judges every URL, and tells once what they share', () => {
  const { ada } = mirrored();
  ada.run('amend');
  expect(ada.findings('commits-to-push')).toHaveLength(1);

  ada.run(`bob 'commit theirs; git push -q ../mirror.git login'`);
  expect(ada.findings('force-push-lease')).toMatchObject([
    { message: expect.stringMatching(/^at file:.*mirror\.git: /), commits: [{ author: 'bob' }] },
  ]);
  expect(ada.cli('check --strict').status).toBe(1);
});
