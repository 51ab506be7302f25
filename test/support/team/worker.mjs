// Plays each seed that play.mjs sends, and answers with its pushes.
import { Sandbox } from './sandbox.mjs';
import { stepsOf } from './steps.mjs';
import { Team } from './team.mjs';

process.on('message', (request) => process.send(playSeed(request)));

/** With `before`, it prints every command, stops before that step, and leaves the repositories. */
function playSeed({ seed, product, before }) {
  const isInspected = before !== undefined;
  const sandbox = new Sandbox(isInspected ? console.error : undefined);
  const pushes = [];
  let place = `seed ${seed}`;
  try {
    const team = new Team(sandbox, product);
    for (const step of stepsOf(seed).slice(0, before)) {
      place = `seed ${seed}, step ${step.number} (${step.person}: ${step.action} ${step.branch})`;
      sandbox.trace?.(`# ${place}`);
      const push = team.play(step);
      if (push) pushes.push({ place, ...push });
    }
    return { seed, pushes };
  } catch (error) {
    return { seed, pushes, crash: { place, output: error.stack } };
  } finally {
    if (isInspected) console.error(`To go on by hand, in a new shell: ${sandbox.keep()}`);
    else sandbox.remove();
  }
}
