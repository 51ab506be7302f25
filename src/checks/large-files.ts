import { writtenFiles } from '../facts/written-files';
import { sizesOver } from '../git/blob-sizes';
import { groupBy, unique } from '../support/collections';
import { formatSize, parseSize } from '../support/size';
import { count, shortId, someOf } from '../support/words';
import { defineCheck } from './check';

const MOST_FILES = 10;

export const largeFiles = defineCheck({
  id: 'large-files',
  summary: 'A new commit holds a file over `max-size`, even if a later commit removes it.',
  level: 'info',
  events: ['pre-push', 'manual', 'ci'],
  options: {
    'max-size': { kind: 'size', default: '50 MB', description: 'How large a file may be.' },
  },

  async run(context, { updates, settings }) {
    const byId = groupBy(await writtenFiles(context, updates, 'file'), ({ id }) => id);
    const sizes = await sizesOver(context.repo, [...byId.keys()], parseSize(settings['max-size']));
    const large = [...sizes]
      .sort(([, a], [, b]) => b - a)
      .flatMap(([id, size]) => (byId.get(id) ?? []).slice(0, 1).map((file) => ({ ...file, size })));
    if (large.length === 0) return [];

    const files = large.map(
      ({ path, size, commit }) => `${path} (${formatSize(size)}, in ${shortId(commit.sha)})`,
    );
    return [
      {
        message: `${count(large.length, 'file')} over ${settings['max-size']} in the new commits: ${someOf(files, MOST_FILES)}`,
        commits: unique(large.map(({ commit }) => commit)),
      },
    ];
  },
});
