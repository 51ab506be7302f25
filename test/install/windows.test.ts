// What goes wrong on Windows, as far as it can be shown elsewhere.
import { existsSync } from 'node:fs';
import { adopt, packedWorld } from '../support/packed';
import { onPosix } from '../support/tools';
import { world } from '../support/world';

onPosix('as on Windows,', () => {
  test('a git in the current folder comes first, and is not started', () => {
    const { sandbox, ada } = world();
    ada.write('git', '#!/bin/sh\ntouch "$WORLD/started"\n', 0o755);
    ada.run('bob_pushes');

    const { stdout } = ada.attempt(`PATH=.:$PATH; node "$PROJECT/dist/gitpeek-check" incoming`);

    expect(stdout).toContain('Edit theirs');
    expect(existsSync(sandbox.path('started'))).toBe(false);
  });

  test("a shell's process id belongs to some other process, and no old verdict is replayed", () => {
    const { ada } = world();
    ada.run('commit more; mkdir ../programs; ln -s "$(command -v git)" ../programs/git.exe');
    ada.write('../windows.cjs', `Object.defineProperty(process, 'platform', { value: 'win32' })`);
    const line = `refs/heads/login ${ada.sha()} refs/heads/login ${ada.sha('@{u}')}`;
    const judge = (pid) =>
      ada.attempt(`PATH=$WORLD/programs:$PATH GITPEEK_PID=${pid} node -r ../windows.cjs \\
        "$PROJECT/dist/gitpeek-check" hook pre-push origin "file://$WORLD/remote.git" <<<'${line}'`);

    expect(judge(process.pid).stderr).toContain('[commits-to-push]');
    expect(judge('$$').stderr).toContain('[commits-to-push]');
  });

  test("the clone's path has a colon, and no broken entry is added to PATH", () => {
    const { sandbox, ada } = packedWorld(adopt());
    ada.run(`echo 'echo "$PATH" >"$WORLD/path"' >.husky/pre-commit; commit_all
      mv ../ada ../C:ada; git worktree add -q -b other ../linked; cp .husky/_/h ../linked/.husky/_`);

    sandbox.folder('linked').run('commit more');

    expect(sandbox.folder('.').read('path')).not.toContain(':ada/');
  });
});
