import type { Hint, Step } from '../model/hint';

export interface Diagnosis {
  check: string;
  /** `error` means that the guard would not run. */
  level: 'ok' | 'info' | 'warn' | 'error';
  message: string;
  hints?: readonly Hint[];
}

export function fix(...steps: readonly Step[]): Hint[] {
  return [{ label: 'fix', steps }];
}
