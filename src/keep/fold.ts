// Makes a commit of a net change, with the subjects and the authors of all that it stands for.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../git/repository';
import { RecordFormat } from '../git/run/format';
import type { Git } from '../git/run/runner';
import type { Scratch } from '../git/scratch';
import { unique } from '../support/collections';
import { writeAtomically } from '../support/files';
import type { NetChange } from './net-change';

const PEOPLE = new RecordFormat({
  sha: '%H',
  author: '%an <%ae>',
  committer: '%cn <%ce>',
  coAuthors: '%(trailers:key=Co-authored-by,valueonly,unfold)',
});

/** The commit is only there to be picked, so it is not signed. It is written to the scratch folder. */
export async function writeFolded(
  { git }: Scratch,
  { subject, change, folded }: NetChange,
): Promise<string> {
  const [author = '', ...others] = await peopleOf(git, folded);
  const paragraphs = [
    [subject],
    folded.map(({ commit }) => `* ${commit.subject}`).reverse(),
    others.map((person) => `Co-authored-by: ${person}`),
  ];
  const message = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  const [, name, email] = /^(.+) <(.*)>$/.exec(author) ?? [];
  const parents = change.parents.flatMap((parent) => ['-p', parent]);
  return git.text(['commit-tree', '--no-gpg-sign', ...parents, change.tree], {
    input: [message.join('\n\n')],
    config: ['i18n.commitEncoding=UTF-8'],
    env: name === undefined ? {} : { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email },
  });
}

/** Whoever made the newest commit comes first. */
async function peopleOf(git: Git, folded: NetChange['folded']): Promise<string[]> {
  if (folded.length === 0) return [];
  const credits = new Map(folded.map(({ commit, credit }) => [commit.sha, credit]));
  const people: string[] = [];
  const parse = PEOPLE.parser((record) => {
    people.push(record[credits.get(record.sha) ?? 'author'], ...record.coAuthors.split('\n'));
  });
  const format = ['--no-commit-header', '--encoding=UTF-8', PEOPLE.argument];
  await git.eachRecord(['rev-list', '--no-walk=unsorted', ...format, '--stdin'], '\0', parse, {
    input: [...credits.keys()],
  });
  return unique(people.filter(Boolean));
}

/** Copies a commit into the repository, with all that it needs of the scratch folder. */
export async function copyFromScratch(
  { objectsDir }: Repository,
  { git, directory }: Scratch,
  sha: string,
): Promise<void> {
  // Git can only rename a pack into place, and the scratch folder may be on another filesystem.
  const options = ['--revs', '--local', '--missing=allow-any', '--quiet'];
  const packs = await git.lines(['pack-objects', ...options, join(directory, 'pack')], {
    input: [sha],
  });
  for (const name of packs.flatMap((id) => [`pack-${id}.pack`, `pack-${id}.idx`])) {
    writeAtomically(join(objectsDir, 'pack', name), readFileSync(join(directory, name)), 0o444);
  }
}
