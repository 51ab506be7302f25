/** Stands for this program in a command. How to start it depends on how it was installed. */
export const SELF = Symbol('gitpeek-check');

export type Step = readonly (string | typeof SELF)[];

export interface Hint {
  label: string;
  /** Commands to run one after the other, as words. The report quotes them. */
  steps: readonly Step[];
  /** The command only clears the way; the push has to be made again. */
  thenPush?: boolean;
  /** It discards work or skips a check, which is a person's decision. */
  overrides?: boolean;
}
