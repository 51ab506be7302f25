/** The answer under a key, which is asked for only if there is none yet. */
export function once<Key, T>(
  answers: { get(key: Key): T | undefined; set(key: Key, answer: T): unknown },
  key: Key,
  ask: () => T,
): T {
  const answer = answers.get(key) ?? ask();
  answers.set(key, answer);
  return answer;
}

/** Remembers answers. A failure is not one, since another way of asking may succeed. */
export class Memo {
  private readonly answers = new Map<string, unknown>();

  async of<T>(question: string, ask: () => Promise<T>): Promise<T> {
    if (!this.answers.has(question)) this.answers.set(question, await ask());
    return this.answers.get(question) as T;
  }
}
