export interface Refspec {
  source: string;
  destination: string | undefined;
  negative: boolean;
}

export function parseRefspec(text: string): Refspec {
  const body = text.replace(/^[+^]/, '');
  const colon = body.lastIndexOf(':');
  return {
    source: colon < 0 ? body : body.slice(0, colon),
    destination: colon < 0 ? undefined : body.slice(colon + 1),
    negative: text.startsWith('^'),
  };
}

/** What the pattern's `*` stands for in a ref ('' without one), or undefined if they differ. */
function capture(pattern: string, ref: string): string | undefined {
  const [prefix = '', suffix] = pattern.split('*');
  if (suffix === undefined) return pattern === ref ? '' : undefined;
  const fits = ref.startsWith(prefix) && ref.slice(prefix.length).endsWith(suffix);
  return fits ? ref.slice(prefix.length, ref.length - suffix.length) : undefined;
}

export function isExcluded(specs: readonly Refspec[], ref: string): boolean {
  return specs.some(({ negative, source }) => negative && capture(source, ref) !== undefined);
}

/** Where the first matching refspec sends a full ref name. */
export function mapRef(specs: readonly Refspec[], ref: string): string | undefined {
  if (isExcluded(specs, ref)) return undefined;
  for (const { source, destination, negative } of specs) {
    const wildcard = capture(source, ref);
    if (!negative && destination && wildcard !== undefined) {
      return destination.replace('*', () => wildcard);
    }
  }
  return undefined;
}
