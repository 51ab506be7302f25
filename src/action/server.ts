import { missingObjects } from '../git/objects/cat-file';
import { HEADS } from '../git/refs/names';
import { createBloblessMirror, pin } from '../git/remote/mirror';
import { GitError } from '../git/run/errors';
import { present, unique } from '../support/collections';
import { UserError } from '../support/errors';
import { Connection } from './connection';
import { requireVariable } from './inputs';

const ORIGIN = 'origin';

/** The workflow's repository, seen through a temporary mirror. The workspace is never looked at. */
export class Server extends Connection {
  static async connect(directory: string, token: string, sampleId: string): Promise<Server> {
    const name = requireVariable('GITHUB_REPOSITORY');
    const mirror = await createBloblessMirror({
      directory,
      url: `${requireVariable('GITHUB_SERVER_URL').replace(/\/+$/, '')}/${name}`,
      objectFormat: sampleId.length === 64 ? 'sha256' : 'sha1',
      authorization: token && `basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    });
    return new Server(mirror, name, token !== '');
  }

  async branches(): Promise<Map<string, string>> {
    const { value, failure } = await this.network.tips(ORIGIN);
    if (!value) throw new UserError(failure);
    return value;
  }

  /** A policy may spell a branch as clones do, with `origin/` or `upstream/` in front. */
  async branchRef(name: string): Promise<string> {
    if ((await this.branches()).has(HEADS + name)) return HEADS + name;
    return HEADS + name.replace(/^(refs\/heads|(refs\/remotes\/)?(origin|upstream))\//, '');
  }

  async tipOf(ref: string): Promise<string | undefined> {
    return ref.startsWith(HEADS) ? (await this.branches()).get(ref) : this.network.tip(ORIGIN, ref);
  }

  /** Not knowing it would mean the default policy and no base, and so a gate that is weaker than it looks. */
  async defaultBranch(byEvent: string | undefined): Promise<string> {
    const branches = await this.branches();
    const name = (await this.network.defaultBranch(ORIGIN)) ?? byEvent;
    if (name !== undefined && branches.has(HEADS + name)) return name;
    throw new UserError(`could not learn the default branch of ${this.name}`);
  }

  async download(shas: readonly (string | undefined)[]): Promise<void> {
    const wanted = await missingObjects(this.repo.git, unique(present(shas)));
    if (wanted.length === 0) return;
    const { error } = await this.network.fetchObjects(ORIGIN, wanted);
    if (error) throw error;
    await pin(this.repo.git, wanted);
  }

  /** False if the server no longer has it. One missing id fails a whole fetch, so it is asked for by itself. */
  async downloadIfKept(sha: string | undefined): Promise<boolean> {
    try {
      await this.download([sha]);
      return true;
    } catch (error) {
      if (error instanceof GitError && error.fault === 'no-object') return false;
      throw error;
    }
  }
}
