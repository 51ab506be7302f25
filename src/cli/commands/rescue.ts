import { landings } from '../../facts/landings';
import { readCommits } from '../../git/history/commits';
import { peelToCommits } from '../../git/objects/cat-file';
import { describeRef, findRemote } from '../../git/remote/remotes';
import { openRepository } from '../../git/repository';
import { rescueOutput } from '../../report/rescue';
import { listRescuePoints } from '../../state/rescue-points';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { print } from '../print';

export async function run(args: Arguments): Promise<ExitCode> {
  const repo = await openRepository();
  const points = await listRescuePoints(repo);
  const peeled = await peelToCommits(
    repo.git,
    points.map(({ sha }) => sha),
  );
  const commits = new Map(
    (await readCommits(repo.git, [...peeled.values()])).map((commit) => [commit.sha, commit]),
  );
  const landed = await landings(repo, points);
  const described = points.map((point, index) => ({
    ...point,
    landed: landed[index],
    label: describeRef(findRemote(repo.config, point.remote), point.ref),
    commit: commits.get(peeled.get(point.sha) ?? ''),
  }));
  print(args, rescueOutput(described));
  return EXIT.passed;
}
