import stringWidth from 'string-width';
import { onTerminal, withTerminal } from '../support/terminal';
import { onPosix } from '../support/tools';
import { age, hint, repositoryState, stable, world } from '../support/world';

const after = (...scripts) => world({ guarded: false, after: scripts });

/** A row for each file: its three letters, then its marks. */
const rows = ({ files }) =>
  Object.fromEntries(
    files.map(({ path, uncommitted = '.', outgoing = '.', incoming = '.', ...marks }) => [
      path,
      [
        uncommitted + outgoing + incoming,
        ...['conflict', 'blocks', 'overwritten'].filter((mark) => marks[mark]),
      ].join(' '),
    ]),
  );

const BUSY = `
  bob "edit numbers 's/^2$/two/'; commit session theirs; commit notes; git rm -q readme; git commit -qm Remove; git push -q"
  edit numbers 's/^29$/x/'; commit mine; echo ours >>session; echo ours >notes`;
const THEIR_EDIT = `bob "edit numbers 's/^2$/two/'; git push -q"`;
const FAR_EDIT = `sed 's/^29$/mine/' numbers >../edited; cp ../edited numbers`;

describe('the whole output', () => {
  test('has uncommitted, outgoing and incoming files, and looking changes nothing', () => {
    const { ada } = after(BUSY);
    ada.run('git stash store $(git stash create); touch form; git config core.splitIndex true');
    const state = () => repositoryState(ada) + ada.run('git stash list; ls .git | grep -v gitpeek');
    const before = state();

    const [text, json] = ['', '--json'].map((flag) => ada.cli(`status ${flag}`));

    expect(text).toMatchObject({ status: 0, stderr: '' });
    expect(text.stdout).toMatchSnapshot('text');
    expect(json.stdout).toMatchSnapshot('JSON');
    expect(state()).toBe(before);
  });

  test('comes as Markdown, and in colour', () => {
    const { ada } = after(BUSY);

    expect(ada.cli('status --format markdown').stdout).toMatch(/^```\nlogin → [^]*\n```\n$/);
    expect(ada.cli('status --color').stdout).toContain('\x1b[31mwould conflict');
  });

  test.each([
    ['nothing to report', ':'],
    ['only uncommitted work', 'echo more >>form; git mv numbers digits'],
    ['a committed conflict', `bob 'commit form theirs; git push -q'; commit form ours`],
    ['a detached HEAD', 'git switch -q --detach; echo more >>form'],
    ['a deleted upstream', `bob 'git push -q origin :login'`],
    ['no remote', 'git remote remove origin'],
    [
      'an unrelated upstream',
      'git switch -q --orphan other; commit alone; git branch -q -u origin/main',
    ],
  ])('with %s', (_, script) => {
    const { ada } = after();
    ada.run(script);

    const { status, output } = ada.cli('status');

    expect(status).toBe(0);
    expect(stable(output)).toMatchSnapshot();
  });
});

describe('a pull', () => {
  test.each([
    ['an edit of the same line', 'echo mine >numbers', 'blocked', 'M.M conflict blocks'],
    ['an edit far from theirs', FAR_EDIT, 'blocked', 'M.M blocks'],
    ['a file that was only touched', 'touch -t 200101010000 numbers', 'fast-forward', '..M'],
    ['a deleted file', 'rm numbers', 'fast-forward', 'D.M conflict'],
    ['a staged deletion', 'git rm -q numbers', 'blocked', 'D.M conflict blocks'],
    ['a staged rename', 'git mv numbers digits', 'blocked', 'D.M blocks'],
    ['their very change, staged', 'cp ../bob/numbers .; git add numbers', 'fast-forward', 'M.M'],
    ['their very change, unstaged', 'cp ../bob/numbers .', 'blocked', 'M.M blocks'],
    ['merge.autoStash', `${FAR_EDIT}; git config merge.autoStash true`, 'fast-forward', 'M.M'],
    ['a staged file elsewhere', 'echo more >>form; git add form', 'fast-forward', '..M'],
    ['a staged file and a commit', 'commit a; echo more >>form; git add form', 'blocked', '..M'],
    [
      'a staged file and merge.ff=false',
      'echo more >>form; git add form; git config merge.ff false',
      'blocked',
      '..M',
    ],
    [
      "a staged file and --no-ff in the branch's merge options",
      'echo more >>form; git add form; git config branch.login.mergeOptions --no-ff',
      'blocked',
      '..M',
    ],
    [
      'an edit that skip-worktree hides',
      `git update-index --skip-worktree numbers; ${FAR_EDIT}`,
      'blocked',
      'M.M blocks',
    ],
  ])('with %s', (_, script, pull, row) => {
    const { ada } = after(THEIR_EDIT);
    ada.run(script);

    const status = ada.json('status');

    expect([status.pull, rows(status).numbers]).toEqual([pull, row]);
    expect(ada.attempt('git pull --no-rebase').status === 0).toBe(pull !== 'blocked');
  });

  test('stops at a file where they add a folder, and at the files of a folder where they add a file', () => {
    const { ada } = after();
    ada.run(`bob 'mkdir docs; commit docs/guide; commit build; git push -q'
             echo mine >docs; mkdir build; echo mine >build/out; git config status.showUntrackedFiles no`);

    const status = ada.json('status');

    expect(status.files.filter(({ blocks }) => blocks).map(({ path }) => path)).toEqual([
      'build/out',
      'docs',
    ]);
    ada.run(status.hints[0]);
    expect(ada.run('cat docs.mine build.mine/out docs/guide')).toBe('mine\nmine\ndocs/guide');
  });

  test('would overwrite an ignored file, which the hint saves', () => {
    const { ada } = after();
    ada.run(`bob_pushes .env; mkdir .git/info; echo .env >.git/info/exclude; echo secret >.env`);

    const { stdout } = ada.cli('status');

    expect(stdout).toMatchSnapshot();
    ada.run(hint(stdout, 'move'));
    expect(ada.run('cat .env .env.mine')).toBe('.env\nsecret');
  });
});

describe('the next command', () => {
  test('keeps every version of the work, from a subfolder too', () => {
    const { ada, bob } = after(THEIR_EDIT);
    ada.run(`bob_pushes notes; echo mine >notes; touch notes.mine; ${FAR_EDIT}
             echo staged >form; git add form; echo unstaged >form; mkdir deep`);
    const deep = ada.sandbox.folder('ada/deep');

    const status = deep.json('status');
    deep.run(status.hints[0]);

    expect(Object.keys(rows(status))).toEqual(['form', 'notes', 'notes.mine', 'numbers']);
    expect(ada.sha()).toBe(bob.sha());
    expect(ada.run(`grep '[a-z]' numbers; cat notes.mine.mine form; git show stash^2:form`)).toBe(
      'two\nmine\nmine\nunstaged\nstaged',
    );
  });

  test('rebases for a user whose pull does', () => {
    const { ada } = after(THEIR_EDIT);
    ada.run('git config pull.rebase true; commit mine; echo more >>form');

    const { notes, hints } = ada.json('status');
    ada.run(hints[0]);

    expect(notes).toEqual([expect.stringContaining('rebases')]);
    expect(ada.run('git log -2 --format=%s; git status -s')).toBe(
      'Edit mine\nChange numbers\n M form',
    );
  });

  test.each(['merge.ff', 'pull.ff'])('merges in spite of %s=only, and says so', (key) => {
    const { ada } = after(THEIR_EDIT);
    ada.run(`git config ${key} only; commit mine`);

    const { notes, hints } = ada.json('status');
    ada.run(hints[0]);

    expect(notes).toEqual([expect.stringContaining('fast-forward only')]);
    expect(ada.run('git log --no-merges --format=%s @{1}..')).toBe('Change numbers');
  });

  test('does not commit the old checkout of a submodule that a pull has moved', () => {
    const { ada } = after();
    ada.run(`git submodule -q add -b main ../remote.git lib; git commit -qm Library; git push -q
      bob 'git pull -q; git update-index --cacheinfo 160000,$(git rev-parse HEAD~),lib; git commit -qm Bump; git push -q'
      git pull -q --no-recurse-submodules`);
    const pulled = ada.sha();

    const shown = ada.run(ada.json('status').hints[0]);

    expect([shown, ada.sha()]).toEqual([expect.stringMatching(/^Submodule lib /), pulled]);
  });

  test('publishes a new branch', () => {
    const { ada, remote } = after();
    ada.run('git switch -qc topic; commit a');

    const status = ada.json('status');
    ada.run(status.hints[0]);

    expect(status).toMatchObject({ live: true, ahead: 1, behind: 0, pull: 'unknown' });
    expect([status.upstream, rows(status)]).toEqual([undefined, { a: '.A.' }]);
    expect([remote.sha('topic'), ada.sha('@{u}')]).toEqual([ada.sha(), ada.sha()]);
  });

  test('pushes my own rewrite, and does not merge the old version back', () => {
    const { ada, remote } = after();
    ada.run('amend');

    const { stdout } = ada.cli('status');
    ada.run(hint(stdout, 'push the rewrite'));

    expect(stable(stdout)).toMatchSnapshot();
    expect(remote.sha('login')).toBe(ada.sha());
  });

  test("keeps a colleague's commit that my rewrite lacks", () => {
    const { ada } = after();
    ada.run('amend; bob_pushes');

    ada.run(ada.json('status').hints[0]);

    expect(ada.run('git log --format=%s main..')).toBe('Edit theirs\nEdit session\nEdit form');
  });

  test.each([
    ['before a fetch', ':'],
    ['after a fetch', 'git fetch -q'],
  ])('follows a rewritten upstream %s', (_, script) => {
    const { ada, bob } = after(`bob 'amend; git push -qf'; commit mine`);
    ada.run(script);

    const { notes, hints } = ada.json('status');
    ada.run(hints.at(-1));

    expect(notes).toEqual([expect.stringContaining('origin/login was rewritten')]);
    expect(ada.run('git log -1 --format=%s; git rev-parse HEAD~')).toBe(`Edit mine\n${bob.sha()}`);
  });
});

describe('other places', () => {
  test.each([
    ['merge', 'git pull -q --no-rebase'],
    ['rebase', 'git pull -q --rebase'],
  ])('a %s in progress blocks, and the hint finishes it', (operation, pull) => {
    const { ada } = after(`bob 'commit form theirs; git push -q'; commit form ours`);
    ada.run(`! ${pull}`);

    const status = ada.json('status');
    expect(stable(ada.cli('status').stdout)).toMatchSnapshot();
    ada.run(`echo both >form; ${status.hints[0]}`);

    expect(status).toMatchObject({ pull: 'blocked', operation });
    expect(rows(status).form).toMatch(/^U.. conflict blocks$/);
    expect(ada.run('git status -sb')).toMatch(/^## login\S+ \[ahead \d]$/);
  });

  test('an empty repository gets an answer, before and after the remote has commits', () => {
    const { sandbox, ada } = after();
    ada.run('git init -q --bare ../new.git; git clone -q ../new.git ../empty 2>/dev/null');
    const empty = sandbox.folder('empty');
    expect(empty.cli('status').output).toBe('main → origin/main: no commits yet\n');
    expect(empty.cli('status --all').output).toBe('No branches yet\n');

    ada.run('git push -q ../new.git main; echo mine >../empty/readme');
    const status = empty.json('status');

    expect(status).toMatchObject({ behind: 1, pull: 'blocked' });
    expect(rows(status)).toEqual({ numbers: '..A', readme: '?.A conflict blocks' });
  });

  test('the first push of a history sends all its files', () => {
    const { ada } = after();
    ada.run(
      'git remote remove origin; git init -q --bare ../new.git; git remote add new ../new.git',
    );

    expect(ada.json('status')).toMatchObject({ ahead: 3, files: { length: 4 } });
  });

  test('a linked worktree has its own branch and files', () => {
    const { sandbox, ada } = after();
    ada.run(`git worktree add -q ../linked main; main_moves 'commit readme'
             echo more >>form; echo mine >>../linked/readme`);

    expect(rows(sandbox.folder('linked').json('status'))).toEqual({
      readme: 'M.M conflict blocks',
    });
  });

  test('with a fork, a push is counted against the fork and a pull against the upstream', () => {
    const { ada } = after();
    ada.run(`git init -q --bare ../fork.git; git remote add fork ../fork.git; git config remote.pushDefault fork
             commit a; git push -q; commit b; bob_pushes`);

    const status = ada.json('status');

    expect(status).toMatchObject({ upstream: 'origin/login', destination: 'fork/login', ahead: 1 });
    expect(rows(status)).toEqual({ b: '.A.', theirs: '..A' });
  });

  test('a branch that was pushed without -u is compared with what was pushed', () => {
    const { ada, bob } = after(THEIR_EDIT);
    ada.run('git branch --unset-upstream');

    const { behind, hints } = ada.json('status');
    ada.run(hints[0]);

    expect([behind, ada.sha()]).toEqual([1, bob.sha()]);
  });

  test('a shallow clone that lacks the merge base says so', () => {
    const { sandbox, ada } = after();
    ada.run(`main_moves; clone thin --depth 1 --no-single-branch -b login
             git -C ../thin branch -q -u origin/main`);

    expect(sandbox.folder('thin').json('status')).toMatchObject({
      pull: 'unknown',
      notes: expect.arrayContaining([expect.stringContaining('too shallow')]),
      hints: ['git fetch --unshallow'],
    });
  });

  test('a partial clone and a bare one get the same answer about commits', () => {
    const { sandbox, ada } = after();
    ada.run(`clone partial --filter=blob:none -b login; clone bare --bare -b login; ${THEIR_EDIT}
             echo mine >../partial/numbers`);

    expect(rows(sandbox.folder('partial').json('status'))).toEqual({
      numbers: 'M.M conflict blocks',
    });
    expect(rows(sandbox.folder('bare').json('status'))).toEqual({ numbers: '..M' });
  });

  test.each([
    ['--offline', ':', 'Offline'],
    ['', 'rm -rf ../remote.git', 'Could not reach origin'],
  ])('%s %s answers from the last fetch, and says how old that is', (flag, breakIt, reason) => {
    const { ada } = after('bob_pushes fetched; git fetch -q; bob_pushes unfetched');
    ada.run(breakIt);
    age(ada, 72);

    const status = ada.json(`status ${flag}`);

    expect(status).toMatchObject({ live: false, behind: 1, pull: 'fast-forward' });
    expect(status.notes).toEqual([expect.stringMatching(`^${reason}.*3 days ago`)]);
  });
});

onPosix('odd paths', () => {
  test('are exact in JSON, inert as text, and safe in the hint', () => {
    const { ada, bob } = after();
    const paths = [
      '-n',
      ':colon',
      'a b',
      'line\nbreak',
      'quo"te\'s',
      '\x1b[31m',
      '*',
      '日本語',
    ].sort();
    for (const path of paths) {
      bob.write(path, 'theirs\n');
      ada.write(path, 'mine\n');
    }
    bob.run('git add -A; git commit -qm Odd; git push -q');

    const status = ada.json('status');
    expect(ada.cli('status').stdout).not.toContain('\x1b');
    ada.run(status.hints[0]);

    expect(rows(status)).toEqual(
      Object.fromEntries(paths.map((path) => [path, '?.A conflict blocks'])),
    );
    expect(paths.map((path) => ada.read(`${path}.mine`))).toEqual(paths.map(() => 'mine\n'));
  });
});

withTerminal('on a terminal', () => {
  test('the tables fit its width', () => {
    const { ada } = after(BUSY);
    ada.run(`touch ${'長'.repeat(40)}; git branch ${'long-'.repeat(12)}name`);

    const lines = ['status', 'status --all']
      .flatMap((view) => onTerminal(ada, view, {}, 50).split('\n'))
      .filter((line) => !line.includes('git '));

    expect(lines.filter((line) => line.includes('…'))).toHaveLength(2);
    expect(lines.filter((line) => stringWidth(line) > 50)).toEqual([]);
  });
});

describe('preview', () => {
  test('notes the uncommitted files that would stop the merge, and keeps its result', () => {
    const { ada } = after(THEIR_EDIT);
    ada.run(FAR_EDIT);

    const { status, stdout } = ada.cli('preview --json');

    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      result: 'fast-forward',
      notes: ['The merge would stop at 1 uncommitted file: numbers.'],
    });
    expect(ada.json('preview origin/login --into main').notes).toEqual([]);
  });
});
