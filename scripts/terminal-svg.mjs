// Draws a terminal's output, colour codes and all, as an SVG.
const FONTS = "ui-monospace, SFMono-Regular, Menlo, 'DejaVu Sans Mono', Consolas, monospace";
const [FONT_SIZE, COLUMN, ROW, MARGIN] = [15, 9, 21, 18];

const STYLE = `text { font: ${FONT_SIZE}px ${FONTS}; font-variant-emoji: text; fill: #e6edf3; white-space: pre }
.bold { font-weight: bold } .dim { fill: #9198a1 }
.red { fill: #ff7b72 } .green { fill: #56d364 } .yellow { fill: #e3b341 }
.blue { fill: #79c0ff } .magenta { fill: #d2a8ff } .cyan { fill: #56d4dd }`;

/** What each SGR code does to the classes of the text that follows. */
const CODES = {
  1: { weight: 'bold' },
  2: { weight: 'dim' },
  22: { weight: undefined },
  31: { color: 'red' },
  32: { color: 'green' },
  33: { color: 'yellow' },
  34: { color: 'blue' },
  35: { color: 'magenta' },
  36: { color: 'cyan' },
  39: { color: undefined },
};

/** The runs of text in a line, each with its classes and the column where it starts. */
function runsOf(line) {
  const [plain, ...coded] = line.split('\x1b[');
  const runs = [{ text: plain, column: 0 }];
  for (const piece of coded) {
    const [, code, text] = /^(\d+)m(.*)$/.exec(piece) ?? [];
    if (!(code in CODES)) throw new Error(`cannot draw the escape code in ${JSON.stringify(line)}`);
    const last = runs.at(-1);
    runs.push({ ...last, ...CODES[code], text, column: last.column + last.text.length });
  }
  return runs.filter(({ text }) => text.trim() !== '');
}

const escapeXml = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Each run has its own position, so that columns line up in whichever font the viewer has. */
function span({ text, column, weight, color }) {
  const classes = [weight, color].filter(Boolean).join(' ');
  const x = MARGIN + column * COLUMN;
  return `<tspan x="${x}"${classes && ` class="${classes}"`}>${escapeXml(text)}</tspan>`;
}

export function terminalSvg(lines, title) {
  const rows = lines.map(runsOf);
  const columns = Math.max(...rows.flat().map(({ column, text }) => column + text.length));
  const [width, height] = [columns * COLUMN, rows.length * ROW].map((size) => size + 2 * MARGIN);
  const texts = rows.flatMap((runs, row) =>
    runs.length > 0
      ? [`<text y="${MARGIN + FONT_SIZE + row * ROW}">${runs.map(span).join('')}</text>`]
      : [],
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" xml:space="preserve">
<title>${escapeXml(title)}</title>
<style>
${STYLE}
</style>
<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>
${texts.join('\n')}
</svg>
`;
}
