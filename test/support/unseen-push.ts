import { world } from './world';

/** Bob has pushed a commit that Ada does not have, and the hook is called as Git would call it. */
export function unseenPush(url, earlier = '') {
  const scene = world({ after: `${earlier}\nbob_pushes; amend; echo 'timeout: 1s' >.gitpeek.yml` });
  const { ada, bob } = scene;
  const line = () => `refs/heads/login ${ada.sha()} refs/heads/login ${bob.sha()}`;
  const hook = (address = url) =>
    `node "$PROJECT/dist/gitpeek-check" hook pre-push origin ${address} <<<'${line()}'`;
  return { ...scene, hook };
}
