import type { Hint } from '../model/hint';

export interface Diagnosis {
  check: string;
  /** `error` means that the guard would not run. */
  level: 'ok' | 'warn' | 'error';
  message: string;
  hints?: readonly Hint[];
}

export function fix(...steps: readonly (readonly string[])[]): Hint[] {
  return [{ label: 'fix', steps }];
}
