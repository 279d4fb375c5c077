import MarkdownIt from 'markdown-it';
import { linesOf } from '../cases/case.ts';

export interface Block {
  /** The line of the block's first line of code, from 1. */
  readonly line: number;
  /** The nearest heading above it. */
  readonly heading: string;
  /** In lower case, and '' where the fence names none. */
  readonly language: string;
  readonly code: readonly string[];
}

export function fencedBlocks(markdown: string): Block[] {
  const tokens = new MarkdownIt().parse(markdown, {});
  let heading = '';
  return tokens.flatMap(({ type, info, content, map }, index) => {
    if (type === 'heading_open') heading = tokens[index + 1].content.replace(/\s+/g, ' ');
    if (type !== 'fence' || !map) return [];
    const language = /[\w-]+/.exec(info)?.[0].toLowerCase() ?? '';
    return [{ line: map[0] + 2, heading, language, code: linesOf(content) }];
  });
}
