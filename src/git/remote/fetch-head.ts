import { branchOf } from '../refs/names';
import { comparableUrl } from './urls';

/** The URLs that a FETCH_HEAD file names. A failed fetch leaves it empty. */
export function fetchedUrls(content: string): Set<string> {
  const urls = new Set<string>();
  // Ref names have no spaces, so the URL starts after the first "' of ". HEAD has no name at all.
  const line = /^[0-9a-f]{40,64}\t(?:not-for-merge)?\t(?:[a-z -]*'[^ \n]*' of )?([^\r\n]+)/gm;
  for (const [, url = ''] of content.matchAll(line)) urls.add(url);
  return new Set([...urls].map(comparableUrl));
}

/** The lines of a FETCH_HEAD file that are about one branch. */
export function linesAboutBranch(content: string, ref: string): string {
  const description = `\tbranch '${branchOf(ref) ?? ref}' of `;
  return content
    .split('\n')
    .filter((line) => line.includes(description))
    .join('\n');
}
