import type { Hint } from '../model/hint';
import { present } from '../support/collections';
import { count, shortId } from '../support/words';
import { overwriteNotes } from '../views/obstacles';
import type { FileRow } from '../views/status/files';
import { pullResult, unfinishedOperation, type Status } from '../views/status/status';
import { headLines } from './changes';
import { hintCommand } from './finding';
import { wrap } from './fit';
import type { Output } from './output';
import { inert } from './safe';
import type { Colors, Style } from './style';
import { paragraph, tableLines } from './table';
import { hintLines, mark } from './text';

/** What follows from a status, and from the user's settings. */
export interface Guidance {
  hints: readonly Hint[];
  pullsByRebase: boolean;
  onlyFastForwards: boolean;
  root: string | undefined;
}

export function statusOutput(status: Status, guidance: Guidance): Output {
  const { branch, source, destination, hasUpstream, live, warnings, ahead, behind, pull } = status;
  const { hints, root } = guidance;
  const notes = notesOf(status, guidance);
  const dangers = overwriteNotes(pull.obstacles, 'A pull');
  const obstacle = operationWords(status) ?? pull.reason;
  return {
    json: () => ({
      live,
      notes: [...warnings, ...present([obstacle]).map(sentence), ...notes, ...dangers],
      branch,
      upstream: hasUpstream ? source?.label : undefined,
      destination: destination?.label,
      operation: status.operation,
      ahead,
      behind,
      pull: pullResult(status),
      files: status.files.map(fileJson),
      hints: hints.map((hint) => hintCommand(hint, root)),
    }),
    text: (style) => [
      ...headLines(warnings, style.colors.bold(inert(headline(status))), notes, style),
      ...dangers.flatMap((text) => wrap(style, `${mark('warn', style.colors)} ${inert(text)}`)),
      ...paragraph(fileTable(status.files, style)),
      ...paragraph(hintLines(hints, root, style)),
    ],
  };
}

function sentence(words: string): string {
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;
}

function fileJson(row: FileRow): Record<string, unknown> {
  const { path, from, uncommitted, outgoing, incoming, conflict, blocks, overwritten } = row;
  return {
    path,
    from,
    uncommitted,
    outgoing,
    incoming,
    conflict,
    blocks,
    ...(overwritten && { overwritten }),
  };
}

function headline(status: Status): string {
  const { branch, head = '', source } = status;
  if (branch === undefined) {
    const consequence = operationWords(status) ?? 'there is no branch to push or pull';
    return `HEAD is detached at ${shortId(head)}; ${consequence}`;
  }
  const clauses = present([countWords(status), operationWords(status) ?? pullWords(status)]);
  return `${source ? `${branch} → ${source.label}` : branch}: ${clauses.join('; ')}`;
}

function countWords({ source, ahead, behind }: Status): string | undefined {
  if (source?.sha === undefined) return ahead > 0 ? `${ahead} to push` : undefined;
  if (ahead === 0) return behind > 0 ? `${behind} to merge` : 'up to date';
  return `${ahead} to push, ${behind > 0 ? behind : 'nothing'} to merge`;
}

function operationWords(status: Status): string | undefined {
  const { operation, files } = status;
  if (operation === undefined) return undefined;
  const unmerged = files.filter(({ uncommitted }) => uncommitted === 'U').length;
  const conflicts = unmerged > 0 ? `, with ${count(unmerged, 'conflict')}` : '';
  return `a \`git ${operation}\` is in progress${conflicts}`;
}

function pullWords(status: Status): string | undefined {
  const { pull, files, behind } = status;
  switch (pullResult(status)) {
    case 'up-to-date':
      return undefined;
    case 'fast-forward':
      return 'a pull would fast-forward';
    case 'clean':
      return 'a pull would merge cleanly';
    case 'conflicts':
      return `a pull would conflict in ${count(pull.conflicts.length, 'file')}`;
    case 'blocked':
      return `a pull would stop at ${count(files.filter(({ blocks }) => blocks).length, 'uncommitted file')}`;
    case 'unknown':
      return behind > 0 ? `what a pull would do is unknown: ${pull.reason ?? ''}` : pull.reason;
  }
}

function notesOf(status: Status, { pullsByRebase, onlyFastForwards }: Guidance): string[] {
  const { branch = '', source, destination, hasUpstream, ahead, behind, pull, rewrite } = status;
  const isElsewhere = ahead > 0 && source && destination && destination !== source;
  const isDirty = status.files.some(({ uncommitted = '?' }) => !'?!'.includes(uncommitted));
  const differsFromMerge = behind > 0 && (isDirty || pull.merge !== 'fast-forward');
  return present([
    rewrite?.note,
    source && !hasUpstream
      ? `${branch} has no upstream, so it is compared with ${source.label}.`
      : undefined,
    isElsewhere ? `A push goes to ${destination.label}.` : undefined,
    pullsByRebase && differsFromMerge && !unfinishedOperation(status)
      ? 'This shows a merge. Your `git pull` rebases, which stops at any uncommitted change and can meet other conflicts.'
      : undefined,
    onlyFastForwards && !pullsByRebase && ['clean', 'conflicts'].includes(pull.merge)
      ? 'This shows a merge. Your `git pull` is set to fast-forward only, so without `--ff` it stops.'
      : undefined,
  ]);
}

function fileTable(files: readonly FileRow[], style: Style): string[] {
  if (files.length === 0) return [];
  const { colors } = style;
  const letter = (status = ' '): string => paint(status, colors);
  const rows = files.map((file) => ({
    start: `   ${letter(file.uncommitted)}     ${letter(file.outgoing)}     ${letter(file.incoming)}      `,
    name: inert(file.from === undefined ? file.path : `${file.from} → ${file.path}`),
    end: remark(file, colors),
  }));
  return [colors.dim('  here  mine  theirs'), ...tableLines(rows, style)];
}

function paint(status: string, { green, red, cyan, dim }: Colors): string {
  if (status === ' ') return status;
  return ({ A: green, D: red, U: red, '?': dim, '!': dim }[status] ?? cyan)(status);
}

function remark({ uncommitted, conflict, blocks, overwritten }: FileRow, colors: Colors): string {
  if (uncommitted === 'U') return colors.red('in conflict');
  if (overwritten) return colors.red('would be overwritten');
  // Of an untracked file, what matters first is that it has to move.
  if (conflict && !(blocks && uncommitted === '?')) return colors.red('would conflict');
  return blocks ? colors.yellow('in the way') : '';
}
