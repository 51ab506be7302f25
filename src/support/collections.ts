export function present<T>(values: readonly (T | undefined)[]): T[] {
  return values.filter((value) => value !== undefined);
}

export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** The first value with each key. */
export function uniqueBy<T>(values: Iterable<T>, keyOf: (value: T) => unknown): T[] {
  return [...groupBy(values, keyOf).values()].flatMap((group) => group.slice(0, 1));
}

export function groupBy<T, K>(values: Iterable<T>, keyOf: (value: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

export function chunks<T>(values: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(values.length / size) }, (_, index) =>
    values.slice(index * size, (index + 1) * size),
  );
}

/** Tests all values at once, so that their questions to Git share a batch. */
export async function rejectAsync<T>(
  values: readonly T[],
  test: (value: T) => Promise<boolean>,
): Promise<T[]> {
  const rejected = await Promise.all(values.map(test));
  return values.filter((_, index) => !rejected[index]);
}

export async function someAsync<T>(
  values: readonly T[],
  test: (value: T) => Promise<boolean>,
): Promise<boolean> {
  return (await Promise.all(values.map(test))).includes(true);
}

export function partition<T>(values: readonly T[], test: (value: T) => boolean): [T[], T[]] {
  const groups = groupBy(values, test);
  return [groups.get(true) ?? [], groups.get(false) ?? []];
}
