import DataLoader from 'dataloader';

/**
 * Gathers questions into batches, and sends those in rounds: none goes out while another is being
 * answered. Otherwise answers that arrive at different times would split the next batches apart.
 */
export class Rounds {
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  /** Turns a function of many keys into one of a single key, which remembers its answers. */
  batch<Key, Value>(ask: (keys: readonly Key[]) => Promise<Value[]>): (key: Key) => Promise<Value> {
    const answer = (keys: readonly Key[]): Promise<Value[]> => {
      this.running++;
      return ask(keys).finally(() => {
        this.running--;
        this.startSoon();
      });
    };
    const loader = new DataLoader<Key, Value, string>(answer, {
      cacheKeyFn: (key) => JSON.stringify(key),
      batchScheduleFn: (send) => {
        this.waiting.push(send);
        this.startSoon();
      },
    });
    return (key) => loader.load(key);
  }

  private startSoon(): void {
    setImmediate(() => {
      if (this.running === 0) for (const send of this.waiting.splice(0)) send();
    });
  }
}
