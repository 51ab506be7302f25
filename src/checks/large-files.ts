import { oversizedFiles, type SizeLimit } from '../facts/oversized-files';
import { unique } from '../support/collections';
import { formatSize } from '../support/size';
import { count, shortId, someOf } from '../support/words';
import { defineCheck } from './check';

const MOST_FILES = 10;

export const largeFiles = defineCheck<SizeLimit>({
  id: 'large-files',
  summary:
    'A new commit holds a file over `max-size` that the remote lacks, even if a later commit removes it.',
  level: 'info',
  events: ['pre-push', 'manual', 'ci'],
  options: {
    'max-size': { kind: 'size', default: '50 MB', description: 'How large a file may be.' },
    ignore: {
      kind: 'pathGlobs',
      default: [],
      description: 'Paths that may be of any size, such as `assets/**` or `*.psd`.',
    },
  },

  async run(context, { updates, settings }) {
    const large = await oversizedFiles(context, updates, settings);
    if (large.length === 0) return [];

    const files = large.map(
      ({ path, size, commit }) => `${path} (${formatSize(size)}, in ${shortId(commit.sha)})`,
    );
    const { untrackHints } = await import('../advice/untrack-hints');
    return [
      {
        message: `${count(large.length, 'file')} over ${settings['max-size']} in the new commits: ${someOf(files, MOST_FILES)}`,
        commits: unique(large.map(({ commit }) => commit)),
        hints: await untrackHints(context, updates, large, settings.level === 'error'),
      },
    ];
  },
});
