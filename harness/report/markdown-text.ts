// Users' text in Markdown, where it must stay text.
import { visible, visibleLines } from '../text/visible.ts';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** For a paragraph, heading or table cell. */
export const inline = (text: string): string =>
  visible(text)
    .replace(/[\\`*_[\]|#~$]/g, '\\$&')
    .replace(/[&<>]/g, (character) => ENTITIES[character]);

/** Like `inline`, but not for a table: a sentence in which backticks mark code. */
export const prose = (text: string): string =>
  text
    .replace(/\s*\n\s*/g, ' ')
    .split(/(?<!`)(`[^`]+`)(?!`)/)
    .map((part, index) => (index % 2 ? visible(part) : inline(part)))
    .join('');

export function fenced(text: string, language = 'text'): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${visibleLines(text)}\n${fence}`;
}

/** The cells are Markdown already. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export const page = (blocks: readonly string[]): string => `${blocks.filter(Boolean).join('\n\n')}\n`;
