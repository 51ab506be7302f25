/** From least to most severe. */
export const LEVELS = ['off', 'info', 'warn', 'error'] as const;
export type Level = (typeof LEVELS)[number];

export function severity(level: Level): number {
  return LEVELS.indexOf(level);
}

export const EVENT_NAMES = ['pre-push', 'post-checkout', 'manual', 'ci'] as const;
export type EventName = (typeof EVENT_NAMES)[number];
