/** Who runs this process, as far as its environment says. An agent in CI is an agent. */
export async function actor(): Promise<'person' | 'agent' | 'ci'> {
  // Loading it sets up stdout, which an ordinary push has no use for.
  const { isAgent, isCI } = await import('std-env');
  if (isAgent) return 'agent';
  return isCI && !/^(false|0)$/i.test(process.env.CI ?? '') ? 'ci' : 'person';
}
