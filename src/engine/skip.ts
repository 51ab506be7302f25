/** The ids that GITPEEK_SKIP lists, whether or not they name checks. */
export function skippedIds(): string[] {
  return (process.env.GITPEEK_SKIP ?? '').split(/[\s,]+/).filter(Boolean);
}
