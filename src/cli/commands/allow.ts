import { resolveObject } from '../../git/objects/cat-file';
import { isObjectId } from '../../git/refs/names';
import { openRepository } from '../../git/repository';
import type { Git } from '../../git/run/runner';
import { wrap } from '../../report/fit';
import { mark } from '../../report/text';
import { APPROVAL_MINUTES, approve } from '../../state/approvals';
import { unique } from '../../support/collections';
import { messageOf, UserError } from '../../support/errors';
import { joinWords, shortId } from '../../support/words';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { print } from '../print';

export async function run(args: Arguments, typed: readonly string[]): Promise<ExitCode> {
  const repo = await openRepository();
  const shas = unique(await resolveAll(repo.git, typed));

  let expires: number;
  try {
    expires = approve(repo, shas);
  } catch (error) {
    throw new UserError(`could not store the approval: ${messageOf(error)}`);
  }
  const ids = joinWords(shas.map(shortId), 'or');
  print(args, {
    json: () => ({ sha: shas[0], shas, expires: new Date(expires).toISOString() }),
    text: (style) =>
      wrap(
        style,
        `${mark('ok', style.colors)} For ${APPROVAL_MINUTES} minutes, a push may overwrite a remote ref that is at exactly ${ids}, once.`,
      ),
  });
  return EXIT.passed;
}

async function resolveAll(git: Git, typed: readonly string[]): Promise<string[]> {
  const shas: string[] = [];
  for (const name of typed) {
    // A full id needs no object: the tip may be one that could not be downloaded.
    const sha = isObjectId(name) ? name : await resolveObject(git, name);
    if (sha === undefined) {
      throw new UserError(`"${name}" names no commit here, or more than one`, [
        'Use the id that the refusal printed, or the full id. Nothing was approved.',
      ]);
    }
    shas.push(sha);
  }
  return shas;
}
