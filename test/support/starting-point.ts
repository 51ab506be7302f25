// Copying repositories is many times quicker than making them again.
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { oncePerRun } from './once';
import { forShell, quote, Sandbox } from './sandbox';

/**
 * A new sandbox with the files of the one that `build` returns. `build` is called once in a run for
 * each key, so the key has to tell apart all that it depends on. Variables are not copied.
 */
export function copyOf(key, build) {
  const original = oncePerRun(key, () => record(build().dir));
  const sandbox = new Sandbox();
  restore(original, sandbox.dir);
  refreshIndexes(sandbox, original.entries);
  return sandbox;
}

function record(root) {
  const now = Date.now();
  const entriesIn = (folder) =>
    readdirSync(join(root, folder)).flatMap((child) => {
      const name = join(folder, child);
      const path = join(root, name);
      const stats = lstatSync(path);
      if (stats.isDirectory()) return [{ name }, ...entriesIn(name)];
      if (stats.isSymbolicLink()) return { name, target: readlinkSync(path) };
      return { name, bytes: readFileSync(path), mode: stats.mode, ageMs: now - stats.mtimeMs };
    });
  return { root, entries: entriesIn('.') };
}

function restore({ root, entries }, newRoot) {
  // URLs, reflogs, links and the names of fetch notes hold the path. Its length never varies.
  const relocate = (text) => text.replaceAll(basename(root), basename(newRoot));
  const now = Date.now();
  for (const { name, target, bytes, mode, ageMs } of entries) {
    const path = join(newRoot, relocate(name));
    if (target) {
      symlinkSync(relocate(target), path);
    } else if (bytes) {
      const namesRoot = bytes.includes(basename(root));
      const content = namesRoot ? Buffer.from(relocate(bytes.toString('latin1')), 'latin1') : bytes;
      writeFileSync(path, content, { mode });
      utimesSync(path, (now - ageMs) / 1000, (now - ageMs) / 1000);
    } else {
      mkdirSync(path, { recursive: true });
    }
  }
}

/** Until an index knows the copied files, commands such as `reset --keep` take them for edited. */
function refreshIndexes(sandbox, entries) {
  const commands = entries
    .filter(({ name }) => basename(name) === '.git')
    .map(({ name }) => quote(forShell(dirname(name))))
    .map((folder) => `git -C ${folder} update-index -q --unmerged --refresh`);
  sandbox.folder('.').run(commands.join('\n'));
}
