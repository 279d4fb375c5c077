// The C that comes before a line, and the columns of places in it.
import type { Buffer } from '../../../editor/buffer.ts';
import { defineLocalState } from '../../../editor/feature-state.ts';
import { optionItems } from '../../../editor/options/access.ts';
import { tabStopsOf } from '../../../editor/screen-columns.ts';
import { skipWhite } from '../../../text/ascii.ts';
import type { Bytes } from '../../../text/bytes.ts';
import { screenColOf } from '../../../text/width.ts';
import { Outline } from './outline.ts';
import { settingsOf, type Settings } from './settings.ts';
import { Lexer, type Spot, type Token } from './tokens.ts';

/** Indenting line after line goes on reading where the last one stopped. */
const lastRead = defineLocalState(() => ({ key: '', source: undefined as Source | undefined }));

export class Source {
  readonly settings: Settings;
  readonly outline: Outline;
  readonly lexer: Lexer;
  /** A preprocessor directive that goes on with a backslash has brackets of its own. */
  macro: Outline | undefined = undefined;

  constructor(
    readonly buffer: Buffer,
    /** The first line that has not been read. */
    public line: number,
  ) {
    this.settings = settingsOf(buffer);
    this.lexer = new Lexer(this.settings.hash !== 0);
    this.outline = new Outline({
      headWords: optionItems(buffer.options.cinwords),
      scopeWords: optionItems(buffer.options.cinscopedecls),
      hasJumpLabels: this.settings.javaScript === 0,
    });
  }

  readTo(line: number): void {
    for (; this.line < line; this.line++) {
      const text = this.text(this.line);
      const row = this.lexer.read(text, this.line);
      if (row[0]?.text === '#' && row[0].offset === 0) this.macro ??= new Outline(this.outline.dialect);
      (this.macro ?? this.outline).read(row);
      if (this.macro) this.outline.readBraces(row);
      this.outline.forgetTextAfterBrace();
      if (!text.endsWith('\\')) this.macro = undefined;
      if (this.lexer.comment?.line === this.line - this.settings.commentReach) this.lexer.comment = undefined;
    }
  }

  text(line: number): Bytes {
    return this.buffer.lines.get(line);
  }

  /** The tokens of the line to be indented, or of one below it. */
  rowAhead(line: number, text = this.text(line)): Token[] {
    return this.lexer.clone().read(text, line);
  }

  column({ line, offset }: Spot): number {
    const text = this.text(line);
    return screenColOf(text, skipWhite(text) + offset, tabStopsOf(this.buffer));
  }

  indent(line: number): number {
    return this.column({ line, offset: 0 });
  }

  /** Where the line's statement starts, after any label. */
  codeColumn(line: number): number {
    return this.column(this.outline.afterLabels.get(line) ?? { line, offset: 0 });
  }
}

/** Nothing above a brace in the first column bears on what follows it, but for the lines that lead up to it. */
function startingLine({ lines }: Buffer, line: number): number {
  while (--line > 1 && lines.get(line)[0] !== '}');
  return Math.max(1, line);
}

export function sourceBefore(buffer: Buffer, line: number): Source {
  const last = lastRead(buffer);
  const { cinoptions, cinscopedecls, cinwords, shiftwidth, tabstop } = buffer.options;
  const key = [buffer.changedTick, buffer.lines.count, cinoptions, cinwords, cinscopedecls, shiftwidth, tabstop].join(
    ' ',
  );
  if (!last.source || last.key !== key || last.source.line > line || buffer.lines.get(line - 1)[0] === '}') {
    Object.assign(last, { key, source: new Source(buffer, startingLine(buffer, line)) });
  }
  last.source!.readTo(line);
  return last.source!;
}
