import { count } from './words';

const UNITS = [
  { name: 'week', spellings: /^(w|wks?|weeks?)$/, milliseconds: 604_800_000 },
  { name: 'day', spellings: /^(d|days?)$/, milliseconds: 86_400_000 },
  { name: 'hour', spellings: /^(h|hrs?|hours?)$/, milliseconds: 3_600_000 },
  { name: 'minute', spellings: /^(m|mins?|minutes?)$/, milliseconds: 60_000 },
  { name: 'second', spellings: /^(s|secs?|seconds?)$/, milliseconds: 1000 },
];

/** Of average length, which is good enough for an age and not for a policy. */
const AGE_UNITS = [
  { name: 'year', milliseconds: 31_556_952_000 },
  { name: 'month', milliseconds: 2_629_746_000 },
  ...UNITS,
];

/** Milliseconds in "90s", "1.5h" or "2 days"; NaN for anything else. */
export function parseDuration(text: string): number {
  const [, amount, spelling = ''] = /^(\d{1,9}(?:\.\d+)?)\s*([a-z]+)$/i.exec(text.trim()) ?? [];
  const unit = UNITS.find(({ spellings }) => spellings.test(spelling.toLowerCase()));
  return unit ? Number(amount) * unit.milliseconds : NaN;
}

export function ago(time: number, now = Date.now()): string {
  const elapsed = now - time;
  if (Number.isNaN(elapsed)) return 'at an unknown time';
  // From weeks on, the next smaller unit says more until there are two of them.
  const unit = AGE_UNITS.find(
    ({ milliseconds }) => elapsed >= milliseconds * (milliseconds > 86_400_000 ? 2 : 1),
  );
  if (!unit || elapsed < 5000) return 'just now';
  return `${count(Math.floor(elapsed / unit.milliseconds), unit.name)} ago`;
}
