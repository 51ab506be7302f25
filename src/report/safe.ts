// Subjects, names, refs and paths are written by strangers. This is the one place that makes them
// plain text for a terminal, a CI log, a shell, JSON and Markdown.

/** Controls, line separators, and the marks that reorder text. */
// eslint-disable-next-line no-control-regex -- Unicode's own names for them would load its tables.
const ACTIVE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Compiling one expression in place of three is worth it in a hook. */
const MAY_BE_ACTIVE = /[^ -~]|##|::/;

const hex = (character: string, width: number): string =>
  character.charCodeAt(0).toString(16).padStart(width, '0');

function visibleEscape(character: string): string {
  if (character === '\n') return '\\n';
  if (character === '\t') return '\\t';
  return character.charCodeAt(0) < 0x100 ? `\\x${hex(character, 2)}` : `\\u${hex(character, 4)}`;
}

/** For terminals and CI logs, which obey `##[…]` anywhere in a line and `::…::` at its start. */
export function inert(text: string): string {
  if (!MAY_BE_ACTIVE.test(text)) return text;
  return text
    .replace(ACTIVE, visibleEscape)
    .replace(/##(?=(vso|teamcity)?\[)/g, '##\\')
    .replace(/^(\s*):(?=:)/, '$1:\\');
}

/** A line of a file, in which tabs are layout. */
export function inertLine(text: string): string {
  return text.split('\t').map(inert).join('\t');
}

/** Escapes more than JSON must, so that printing it is safe too. It parses to the same values. */
export function json(value: unknown): string {
  return JSON.stringify(value, undefined, 2)
    .replace(ACTIVE, (character) => (character === '\n' ? character : `\\u${hex(character, 4)}`))
    .replace(/##(?=(vso|teamcity)?\[)/g, '#\\u0023');
}

/** `$(…)` drops the newlines at its end, so a newline is printed along with what follows it. */
const SPELT_OUT = new RegExp(`\\n+[^]?|'|${ACTIVE.source}`, 'gu');

/** One word for a POSIX shell. What `inert` would alter is spelt so that it has no need to. */
export function shellWord(word: string): string {
  if (/^[\w@%+,./-][\w@%+=:,./-]*$/.test(word)) return word;
  const octal = (text: string): string =>
    [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const spelt = word.replace(SPELT_OUT, (text) =>
    text === "'" ? `'\\''` : `'"$(printf '${octal(text)}')"'`,
  );
  return `'${spelt.replace(/#(?=#)/g, "#''")}'`;
}

export function shellCommand(steps: readonly (readonly string[])[]): string {
  return steps.map((words) => words.map(shellWord).join(' ')).join(' && ');
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** No markup, and none of what GitHub makes of plain text: links, mentions, references, emoji. */
export function markdown(text: string): string {
  return inert(text)
    .replace(/[\\`*_[\]|~$!]/g, '\\$&')
    .replace(/[&<>]/g, (character) => ENTITIES[character] ?? character)
    .replace(/[@#]|:(?=\S)|www(?=\.)|GH(?=-\d)/gi, '$&&#8203;')
    .replace(/^(\s*\d*)([-+=.)#])/, '$1\\$2');
}

const LONGEST_CELL = 200;

export function markdownCell(text: string): string {
  return markdown(text.slice(0, LONGEST_CELL));
}

/** A block whose fence is longer than any run of backticks in it. */
export function markdownCode(lines: readonly string[], language = ''): string[] {
  const longest = lines.reduce(
    (most, line) => Math.max(most, ...(line.match(/`+/g) ?? []).map((run) => run.length)),
    2,
  );
  const fence = '`'.repeat(longest + 1);
  return [fence + language, ...lines, fence];
}
