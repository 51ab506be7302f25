import { world } from '../support/world';

/** Lists the modules that are asked for, and the programs that are started. */
const SPY = `
  const note = (text) => require('fs').appendFileSync(process.env.WORLD + '/seen', text + '\\n');
  const Module = require('module');
  const { require: load } = Module.prototype;
  Module.prototype.require = function (name) {
    if (name !== 'fs') note('module ' + name);
    return load.call(this, name);
  };
  require('diagnostics_channel').subscribe('child_process', ({ process: child }) =>
    child.on('spawn', () => note('process ' + child.spawnargs[1])));`;

test.each([
  ['an ordinary push', 'git push -q --dry-run', ['config', 'log']],
  ['a branch switch', 'git -c core.hooksPath=none switch -q main; git switch -q login', ['config']],
])('%s loads no large library, and starts few processes', (_, command, commands) => {
  const { sandbox, ada } = world();
  const home = sandbox.folder('.');
  home.write('spy.cjs', SPY);
  // The first run fills the caches.
  ada.run(`commit .gitpeek.yml 'checks: {protected-refs: error}'; git fetch -q; ${command}`);

  ada.run(command, { NODE_OPTIONS: '--require ../spy.cjs' });

  const seen = home.read('seen');
  expect(seen).toContain('module node:child_process');
  expect(seen).not.toMatch(/\.cjs|crypto/);
  expect(seen.match(/(?<=^process ).*/gm).sort()).toEqual(commands);
});
