import { readFileSync } from 'node:fs';
import { applyEdits, modify } from 'jsonc-parser';
import { asBytes } from './disk';
import type { Plan } from './plan';
import type { Package } from './project';

export type Scripts = Record<string, string | undefined>;

/** Sets the scripts that differ, removes the undefined ones, and leaves every other byte alone. */
export function editScripts(
  plan: Plan,
  { path, manifest }: Package,
  scripts: Scripts,
  purpose: string,
): void {
  const text = readFileSync(path, 'utf8');
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const remain = Object.values(scripts).some((script) => script !== undefined);
  const edited = Object.entries(scripts)
    .filter(([name, script]) => script !== manifest.scripts?.[name])
    .reduce(
      (json, [name, script]) => setValue(json, remain ? ['scripts', name] : ['scripts'], script),
      text.slice(bom.length),
    );
  plan.write(path, asBytes(bom + edited), purpose);
}

function setValue(json: string, keys: string[], value: string | undefined): string {
  // The library's own formatting would also reflow the neighbouring line.
  const edits = modify(json, keys, value, {}).map((change) => ({
    ...change,
    content: layOut(json, change),
  }));
  return applyEdits(json, edits);
}

/** Gives a new property the line breaks and indentation of the file. */
function layOut(json: string, { content, offset }: { content: string; offset: number }): string {
  const [, newline, unit = ''] = /(\r?\n)([ \t]+)"/.exec(json) ?? [];
  const [, comma, key, value = ''] = /^(,?)("\w+"): (.*)$/s.exec(content) ?? [];
  if (newline === undefined || key === undefined) return content;
  const line = (depth: number): string => newline + unit.repeat(depth);
  if (key === '"scripts"') {
    const script = value.slice(1, -1).replace('":"', '": "');
    return `${comma ?? ''}${line(1)}${key}: {${line(2)}${script}${line(1)}}`;
  }
  const closesOnThisLine = /^[ \t]*\}/.test(json.slice(offset));
  if (comma && closesOnThisLine) return `, ${key}: ${value}`;
  return `${comma ?? ''}${line(2)}${key}: ${value}${closesOnThisLine ? line(1) : ''}`;
}
