import { ago } from '../../src/support/duration';

test.each([
  [1, '1 day ago'],
  [13, '13 days ago'],
  [14, '2 weeks ago'],
  [60, '8 weeks ago'],
  [61, '2 months ago'],
  [700, '22 months ago'],
  [731, '2 years ago'],
])('%i days is %s', (days, words) => {
  expect(ago(0, days * 86_400_000)).toBe(words);
});
