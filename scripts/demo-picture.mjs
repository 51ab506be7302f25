// Draws docs/demo.svg, the README's picture, from what the demo prints with the bundles in dist/.
// With --check, writes nothing and fails if the picture is not what the demo gives.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import picocolors from 'picocolors';
import { terminalSvg } from './terminal-svg.mjs';

const PICTURE = new URL('../docs/demo.svg', import.meta.url);
const TITLE =
  "A force push is refused because it would destroy Bob's two commits. status shows both sides, and keep brings his commits in.";
const { bold, green } = picocolors.createColors(true);

function playDemo() {
  // A CI's variables, or a user's language and name, would change what is printed.
  const env = { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, LC_ALL: 'C', FORCE_COLOR: '1' };
  const demo = fileURLToPath(new URL('demo.sh', import.meta.url));
  return execFileSync('sh', [demo], { env, encoding: 'utf8' }).split('\n');
}

/** From the refused push up to the one that passes. */
function excerpt(lines) {
  const pushes = lines.flatMap((line, index) => (line.startsWith('$ git push') ? [index] : []));
  if (pushes.length !== 2) throw new Error(`the demo shows ${pushes.length} pushes, not 2`);
  return lines.slice(...pushes).filter((line) => !line.startsWith('# '));
}

const highlight = (line) => (line.startsWith('$ ') ? `${green('$')} ${bold(line.slice(2))}` : line);

const svg = terminalSvg(excerpt(playDemo()).map(highlight), TITLE);
if (!process.argv.includes('--check')) {
  writeFileSync(PICTURE, svg);
} else if (!existsSync(PICTURE) || readFileSync(PICTURE, 'utf8') !== svg) {
  console.error('Out of date: docs/demo.svg. Run "npm run picture" and commit.');
  process.exitCode = 1;
}
