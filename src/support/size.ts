const PREFIXES = ['', 'k', 'M', 'G'];

/** Bytes in "500kB", "1.5 MB" or "10 MiB"; NaN for anything else. */
export function parseSize(text: string): number {
  const [, amount, prefix = '', binary] =
    /^(\d{1,12}(?:\.\d+)?)\s*(?:([kmg])(i)?)?b$/i.exec(text.trim()) ?? [];
  const power = PREFIXES.findIndex((known) => known.toLowerCase() === prefix.toLowerCase());
  return Math.floor(Number(amount) * (binary ? 1024 : 1000) ** power);
}

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor((String(bytes).length - 1) / 3), PREFIXES.length - 1);
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${PREFIXES[power] ?? ''}B`;
}
