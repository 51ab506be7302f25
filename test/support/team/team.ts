// People who work on the same branches at random, through the real hook, and follow its advice.
import { delimiter, join } from 'node:path';
import { forShell, Sandbox } from '../sandbox';
import { hint } from '../world';
import { lineOf, LINES, localMove, prunes, serverMove } from './moves';
import { Oracle } from './oracle';
import { BRANCHES, MAINLINES, PEOPLE } from './steps';

const localName = (person, branch) => (person === 'agent' ? `agent-${branch}` : branch);
const cloneOf = (person) => (person === 'agent' ? 'ada' : person);

export class Team {
  sandbox = new Sandbox();
  remote = this.sandbox.folder('remote.git');
  oracle = new Oracle((script) =>
    this.remote.run(script, {
      GIT_ALTERNATE_OBJECT_DIRECTORIES: ['ada', 'bob', 'eve']
        .map((name) => this.sandbox.path(name, '.git', 'objects'))
        .join(delimiter),
    }),
  );
  /** The tips of each person's branch, the versions of each remote one, and what each clone pushed. */
  records = new Map();
  refs = {};
  steps = 0;

  /** `product` is a checkout whose hooks and bundle are played, in place of this one's. */
  constructor(product) {
    Object.assign(
      this.sandbox.env,
      { BASH_ENV: forShell(join(__dirname, 'words.sh')) },
      product && { PROJECT: product },
    );
    this.sandbox.folder('.').run(`
      git config --global gc.auto 0; git config --global maintenance.auto false; git config --global core.fsync none
      git init -q --bare --template= remote.git; clone server --template=; cd server
      for n in $(seq 0 ${LINES - 1}); do printf 'line%s:\\n-\\n' $n; done >common; git add common; git commit -qm Start
      git push -q origin ${[...MAINLINES, ...BRANCHES].map((name) => `main:${name}`).join(' ')}
      for person in ada bob eve; do
        clone $person --template=; cd ../$person; mkdir .git/hooks; guard; rm .git/hooks/post-checkout
        ${BRANCHES.map((branch) => `git branch -q ${branch} origin/${branch}`).join('; ')}
      done
      cd ../ada; git worktree add -q --detach ../agent
      ${BRANCHES.map((branch) => `git branch -q agent-${branch} origin/${branch}`).join('; ')}`);
    this.readRemote();
  }

  /** Plays one step. For a push, returns what the guard did and what it should have done. */
  play(step) {
    const { person, branch, action } = step;
    const number = this.steps++;
    if (lineOf(step) !== undefined) this.oracle.lines.set(`piece${number}`, lineOf(step));
    const onServer = serverMove(step, number);
    if (onServer) {
      this.sandbox.folder('server').run(onServer);
      return this.readRemote();
    }
    // A push that would send nothing gets a commit first.
    const isIdle =
      action === 'push' && this.record(`${person} ${branch}`).at(-1) === this.refs[branch];
    this.work(
      step,
      `git switch -q ${localName(person, branch)}; ${localMove(isIdle ? { ...step, action: 'commit' } : step, number) ?? ''}`,
    );
    if (prunes(step)) this.forgetDeleted(person, BRANCHES);
    return ['push', 'delete', 'purge', 'restack', 'pick'].includes(action)
      ? this.push(step)
      : undefined;
  }

  /** Runs commands on a person's branch, and notes each tip that it has had. */
  work({ person, branch }, script) {
    const name = localName(person, branch);
    const output = this.sandbox
      .folder(person)
      .run(`{ ${script}\n} >&2; git reflog --format=%H ${name} --`);
    const held = output.split('\n').reverse();
    this.records.set(`${person} ${branch}`, held);
    return held.at(-1);
  }

  push(step) {
    const { person, branch, action } = step;
    const held = this.record(`${person} ${branch}`);
    const after = action === 'delete' ? undefined : held.at(-1);
    const before = this.refs[branch];
    const mainlines = MAINLINES.map((name) => this.refs[name]);
    const cloneHad = PEOPLE.filter((other) => cloneOf(other) === cloneOf(person))
      .flatMap((other) => this.record(`${other} ${branch}`))
      .concat(this.pushesOf(step));
    this.oracle.learn([...Object.values(this.refs), ...cloneHad, ...this.record(branch)]);
    const judged =
      before &&
      before !== after &&
      this.judge(step, {
        held,
        after,
        mainlines,
        cloneHad,
        others: BRANCHES.filter((name) => name !== branch && this.refs[name]).map(
          (name) => this.refs[name],
        ),
      });

    const { status, output } = this.send(step, '--force');
    if (!judged) return undefined;
    const refused = status !== 0;
    const advice = refused
      ? this.followHint(step, output, judged, { before, after, mainlines })
      : [];
    return { ...judged, refused, forced: /forced update|deleted/.test(output), advice, output };
  }

  /**
   * A branch can have a version that its clone has no record of on that ref: by way of another
   * branch, or from before a deletion. Where the answer turns on that, there is no right one.
   */
  judge({ person, branch }, push) {
    const versions = this.record(branch);
    const fetched = this.sandbox
      .folder(person)
      .attempt(`git reflog --format=%H origin/${branch} --`).stdout;
    const onRecord = versions.filter((sha) => fetched.includes(sha) || sha === versions.at(-1));
    const inFact = this.oracle.judge({ ...push, versions });
    const byRecord = this.oracle.judge({ ...push, versions: onRecord });
    const kind = byRecord.kind === inFact.kind ? inFact.kind : 'unrecorded';
    return { ...byRecord, kind, goneFromRef: inFact.goneFromRef };
  }

  send(step, force) {
    const { person, branch, action } = step;
    const source = action === 'delete' ? '' : localName(person, branch);
    const result = this.sandbox
      .folder(person)
      .attempt(`git push ${force} origin ${source}:refs/heads/${branch}`);
    this.readRemote();
    if (!source) this.forgetDeleted(person, [branch]);
    if (result.status === 0 && source && !result.output.includes('up-to-date')) {
      this.pushesOf(step).push(this.refs[branch]);
    }
    return result;
  }

  /** Pastes the first hint, settles any conflict and pushes again. Returns all that is wrong with the result. */
  followHint(
    step,
    output,
    { added, removed, goneFromRef, takenOutHere },
    { before, after, mainlines },
  ) {
    const { oracle } = this;
    const command = hint(output, '(?:keep|catch up)');
    const said = this.sandbox.folder(step.person).attempt(command);
    const tip = this.work(step, 'settle both');
    const isSetAside = command.includes('rescued/');
    const next = this.send(step, isSetAside ? '--force' : '--force-with-lease');
    const faults = next.status === 0 ? [] : [`the next push is refused:\n${next.output}`];
    if (isSetAside) {
      const rescued = this.remote.run(`git for-each-ref --format='%(objectname)' refs/heads/rescued
        git for-each-ref --format='delete %(refname)' refs/heads/rescued | git update-ref --stdin`);
      if (rescued !== before) faults.push('their commits are on no branch');
    } else {
      oracle.learn([tip]);
      const has = (piece) => oracle.pieces(tip).includes(piece);
      // The pusher's own revert of a piece stands, though they have that piece by another way.
      const inHistory = oracle.pieces(...oracle.history(after));
      const news = added.filter((piece) => !inHistory.includes(piece));
      const wanted = [...oracle.pieces(after), ...news].filter(
        (piece) => ![...removed, ...goneFromRef, ...oracle.pieces(...mainlines)].includes(piece),
      );
      const takenOut = [...removed, ...takenOutHere];
      // A rebase keeps a commit that was empty from the start, even if it was picked from theirs.
      const repeated = [
        ...[before, after].flatMap((side) => oracle.repeats(side, mainlines, mainlines)),
        ...oracle.emptyIn(after, before),
      ];
      faults.push(
        ...wanted.filter((piece) => !has(piece)).map((piece) => `${piece} is missing`),
        ...takenOut.filter(has).map((piece) => `${piece} is back`),
        ...oracle
          .repeats(tip, mainlines)
          .filter((subject) => !repeated.includes(subject))
          .map((subject) => `"${subject}" is there twice`),
      );
    }
    return faults.length > 0 ? [...faults, `after ${command}:\n${said.output}`] : [];
  }

  readRemote() {
    const earlier = this.refs;
    const rows = this.remote.run(
      `git for-each-ref --format='%(refname:short) %(objectname)' refs/heads`,
    );
    this.refs = Object.fromEntries(rows.split('\n').map((row) => row.split(' ')));
    for (const branch of BRANCHES) {
      const [versions, sha] = [this.record(branch), this.refs[branch]];
      if (sha && earlier[branch] !== sha) versions.push(sha);
    }
  }

  /** What a clone pushed to a branch does not count for a later one of that name. */
  forgetDeleted(person, branches) {
    for (const branch of branches.filter((name) => !this.refs[name])) {
      this.pushesOf({ person, branch }).splice(0);
    }
  }

  pushesOf({ person, branch }) {
    return this.record(`pushes of ${cloneOf(person)} to ${branch}`);
  }

  record(key) {
    if (!this.records.has(key)) this.records.set(key, []);
    return this.records.get(key);
  }
}
