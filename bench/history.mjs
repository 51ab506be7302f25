// Histories of any size, written through `git fast-import`.
import { run } from './sandbox.mjs';

let clock = 1_700_000_000;

const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;

export const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** Without `from`, it goes on top of the stream's last commit to that branch. */
export function commit({ branch, subject, files, from, merge, mark, author = 'ada' }) {
  return [
    `commit refs/heads/${branch}\n`,
    mark ? `mark ${mark}\n` : '',
    `committer ${author} <${author}@example.com> ${clock++} +0000\n`,
    data(subject),
    from ? `from ${from}\n` : '',
    merge ? `merge ${merge}\n` : '',
    ...Object.entries(files).map(([path, text]) => `M 644 inline ${path}\n${data(text)}`),
  ].join('');
}

/** Commits that each change one of a thousand files. The first has the mark `:1`, and so on. */
export function series({ branch, from, count, author, folder = 'src' }) {
  return times(count, (n) =>
    commit({
      branch,
      author,
      from: n === 0 ? from : undefined,
      mark: `:${n + 1}`,
      subject: `Change ${n}`,
      files: { [`${folder}/${n % 25}/${n % 1000}`]: `${folder} ${n}\n` },
    }),
  );
}

export const pathOf = (n) => `src/${Math.floor(n / 100)}/${n}`;

/** File `n` of a large tree. Versions differ in their last line only. */
export const fileOf = (n, version = 0) => ({
  [pathOf(n)]: `file ${n}\n${'\n'.repeat(10)}version ${version}\n`,
});

/** A first commit of `main` with this many files. */
export function largeTree(count, moreFiles = {}) {
  const files = Object.fromEntries(times(count, (n) => Object.entries(fileOf(n))[0]));
  return commit({ branch: 'main', subject: 'Start', files: { ...files, ...moreFiles } });
}

export function fastImport(repository, ...commands) {
  run(repository, ['git', 'fast-import', '--quiet', '--force'], {
    input: commands.flat(Infinity).join(''),
  });
}
