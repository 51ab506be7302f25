import type { Divergence } from './divergence';

/** The names by which `keep` knows a divergence. */
export type Survey = Divergence & {
  scene: Pick<Divergence, 'graph' | 'address'>;
  keepers: Divergence['refs'];
  memory: Divergence['reflogs'];
};

export function asSurvey(divergence: Divergence): Survey {
  return { ...divergence, scene: divergence, keepers: divergence.refs, memory: divergence.reflogs };
}
