/**
 * Variables that are set in a running job, besides `CI`. Those that only name the server, such
 * as `JENKINS_URL`, are also in the shells of people who use its command-line tool.
 */
const JOB_VARIABLES = [
  'GITHUB_ACTIONS',
  'GITLAB_CI',
  'BUILD_TAG', // Jenkins
  'BUILD_NUMBER', // Jenkins and TeamCity
  'TF_BUILD', // Azure Pipelines
  'CODEBUILD_BUILD_ID',
  'GO_PIPELINE_LABEL',
  'bamboo_buildKey',
];

/** Who runs this process, as far as its environment says. An agent in CI is an agent. */
export async function actor(): Promise<'person' | 'agent' | 'ci'> {
  // Loading it sets up stdout, which an ordinary push has no use for.
  const { isAgent } = await import('std-env');
  if (isAgent) return 'agent';
  return isCiJob(process.env) ? 'ci' : 'person';
}

function isCiJob(env: NodeJS.ProcessEnv): boolean {
  if (env.CI) return !/^(false|0)$/i.test(env.CI);
  return JOB_VARIABLES.some((name) => env[name]);
}
