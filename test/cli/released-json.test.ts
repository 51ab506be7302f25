// Scripts read this JSON. Every field that version 1 printed has to keep its name, type and value.
// released-json.json is what the first release printed for this story: never change it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Sandbox } from '../support/sandbox';

const RELEASED = JSON.parse(readFileSync(join(__dirname, 'released-json.json'), 'utf8'));

/** With fixed dates, so that every id is the same each time. */
const STORY = `
  export GIT_AUTHOR_DATE='1700000000 +0000' GIT_COMMITTER_DATE='1700000000 +0000'
  git init -q --bare remote.git; clone bob; cd bob; commit readme; git push -q origin main
  clone ada; cd ../ada; guard; git switch -qc login; commit form; git push -qu origin login
  git push -q origin login:old; git push -q origin :old
  bob 'git fetch -q; git switch -q login; git mv readme README; commit theirs; git push -q'
  main_moves 'commit form clash'; git fetch -q; commit more
  echo 'checks: {stale-fetch: off, behind-base: {max-commits: 0}}' >.gitpeek.yml`;

/** Wording and advice may improve, and times and paths differ. Of those only the type is promised. */
function promised(value, key = '') {
  if (['message', 'expires', 'date'].includes(key) && !/^2023/.test(value)) {
    return expect.any(String);
  }
  // From 2.45 on, Git writes UTC as `Z`.
  if (key === 'date') return expect.stringMatching(value.replace('+00:00', '(\\+00:00|Z)$'));
  if (['hints', 'changes', 'notes'].includes(key)) return expect.any(Array);
  if (Array.isArray(value)) return value.map((item) => promised(item));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, promised(item, name)]),
  );
}

test('every command prints the fields that the first release did', () => {
  const sandbox = new Sandbox();
  sandbox.folder('.').run(STORY);

  const printed = Object.keys(RELEASED).map((command) => [
    command,
    sandbox.folder('ada').json(command),
  ]);

  expect(Object.fromEntries(printed)).toMatchObject(promised(RELEASED));
});
