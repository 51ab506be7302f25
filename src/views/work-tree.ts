import { lstatSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { foldersOf } from '../git/work-tree/uncommitted';
import { errorCode } from '../support/errors';
import { once } from '../support/memo';

/** What is in the work tree, whether or not Git knows of it. */
export class WorkTree {
  private readonly entries = new Map<string, Stats | 'absent' | 'unreachable'>();

  constructor(private readonly root: string) {}

  isAbsent(path: string): boolean {
    return this.entry(path) === 'absent';
  }

  isFolder(path: string): boolean {
    return this.stats(path)?.isDirectory() ?? false;
  }

  /** What has to go before a file can be written here: a file in a folder's place, or the path itself. */
  occupantOf(path: string): string | undefined {
    const occupant = foldersOf(path).find((folder) => !this.isFolder(folder)) ?? path;
    return this.stats(occupant) && occupant;
  }

  private stats(path: string): Stats | undefined {
    const entry = this.entry(path);
    return typeof entry === 'string' ? undefined : entry;
  }

  private entry(path: string): Stats | 'absent' | 'unreachable' {
    return once(this.entries, path, () => this.read(path));
  }

  private read(path: string): Stats | 'absent' | 'unreachable' {
    try {
      return lstatSync(join(this.root, path));
    } catch (error) {
      return errorCode(error) === 'ENOENT' ? 'absent' : 'unreachable';
    }
  }
}
