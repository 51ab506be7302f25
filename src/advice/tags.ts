import { tagOf } from '../git/refs/names';
import type { Observation } from '../model/finding';
import type { Update } from '../model/update';
import { someOf } from '../support/words';

export function changedTags(updates: readonly Update[]): Observation[] {
  const tags = updates.filter(({ ref }) => tagOf(ref));
  const [first] = tags;
  if (!first) return [];
  const names = someOf(tags.map(({ ref }) => tagOf(ref) ?? ref));
  const deletions = tags.filter(({ after }) => after === undefined).length;
  const action =
    deletions === 0 ? 'moving' : deletions === tags.length ? 'deleting' : 'moving or deleting';
  const what = tags.length === 1 ? 'tag' : 'tags';
  const message = `${action} the published ${what} ${names}; clones that have the old ${what} will keep ${tags.length === 1 ? 'it' : 'them'}`;
  return [{ ref: tags.length === 1 ? first.ref : undefined, atMost: 'warn', message }];
}
