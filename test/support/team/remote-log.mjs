import { BRANCHES } from './steps.mjs';

/** What has happened to the branches on the server, which no clone knows in full. */
export class RemoteLog {
  #versions = Object.fromEntries(BRANCHES.map((branch) => [branch, []]));
  #pushes = [];

  constructor(server) {
    this.server = server;
    this.noteVersions();
  }

  /** The tips that a branch has had, oldest first. */
  versionsOf(branch) {
    return [...this.#versions[branch]];
  }

  tipsPushedBy(clone, branch) {
    return this.#pushes
      .filter((push) => push.clone === clone && push.branch === branch)
      .map(({ tip }) => tip);
  }

  noteVersions() {
    for (const [branch, versions] of Object.entries(this.#versions)) {
      const tip = this.server.branch(branch);
      if (tip && tip !== versions.at(-1)) versions.push(tip);
    }
  }

  /** Call it after each push, whether or not that has moved the branch from `oldTip`. */
  notePush(clone, branch, oldTip) {
    const tip = this.server.branch(branch);
    if (!tip) this.forgetDeleted(clone, [branch]);
    else if (tip !== oldTip) this.#pushes.push({ clone, branch, tip });
    this.noteVersions();
  }

  /** Once a clone knows that a branch is gone, its pushes do not count for a later one of that name. */
  forgetDeleted(clone, branches) {
    const deleted = branches.filter((name) => !this.server.branch(name));
    this.#pushes = this.#pushes.filter(
      (push) => push.clone !== clone || !deleted.includes(push.branch),
    );
  }
}
