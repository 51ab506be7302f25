/** Removes user names, passwords and tokens from every URL in a text. */
export function withoutCredentials(text: string): string {
  return text.replace(/(:\/\/)[^/\s]*@/g, '$1');
}

/** The URL as FETCH_HEAD spells it: no credentials, no trailing slash or `.git`. */
export function comparableUrl(url: string): string {
  return withoutCredentials(url)
    .replace(/^[^/@]+@(?=[^/]+:)/, '')
    .replace(/^file:\/\//, '')
    .replace(/\/*(\.git)?\/*$/, '');
}
