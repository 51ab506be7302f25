import { readdirSync, statSync } from 'node:fs';
import { world } from '../support/world';

test('compiled code is written until it stops growing, and again once a run needs more', () => {
  const { sandbox, ada, push } = world();
  const env = { XDG_CACHE_HOME: sandbox.path('cache') };
  const folder = sandbox.folder('cache/gitpeek-check');
  const cacheAfterPush = () => {
    push('--dry-run --force', { env });
    const name = readdirSync(folder.dir).find((file) => file.includes('-cli.cjs-pre-push'));
    const { size, mtimeMs } = statSync(folder.path(name));
    return { size, mtimeMs };
  };
  ada.run('commit more');

  const [, settled, later] = [cacheAfterPush(), cacheAfterPush(), cacheAfterPush()];
  ada.run('bob_pushes');
  const afterRefusal = cacheAfterPush();

  expect(later).toEqual(settled);
  expect(afterRefusal.size).toBeGreaterThan(settled.size);
});
