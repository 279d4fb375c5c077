// Reads C forwards, and keeps track of the blocks, statements and parentheses that are open.
import type { Bytes } from '../../../text/bytes.ts';
import { isWord, type Token } from './tokens.ts';

export interface Paren {
  readonly open: Token;
  /** The tokens of its line. */
  readonly row: readonly Token[];
  /** The last line that started directly inside it. */
  lastLine: number;
}

export interface Statement {
  readonly tokens: Token[];
  /** The line whose indent it goes by: its own first, unless it starts after the end of another that began above. */
  readonly anchor: number;
  /** The lines that start in it outside parentheses, each with the last token before it. */
  readonly breaks: { readonly line: number; readonly after: Token }[];
  /** The `:` before base classes or the initializers of a constructor. */
  baseColon?: number;
}

/** A line such as `if (x)` or `else`, which governs the statement after it. */
export interface Head {
  readonly word: Bytes;
  readonly line: number;
  readonly anchor: number;
}

export interface Label {
  readonly kind: 'case' | 'scope' | 'jump';
  readonly line: number;
}

export class Block {
  parens: Paren[] = [];
  statement: Statement | undefined = undefined;
  /** Those that wait for their statement, outermost first. */
  heads: Head[] = [];
  /** Those of the statement that ended last, which an `else` or `while` may take up again. */
  closedHeads: Head[] = [];
  previous: Statement | undefined = undefined;
  /** The last `case` or scope label, and whether a statement has followed it. */
  label: Label | undefined = undefined;
  isAfterLabel = false;
  /** The last one of each kind. */
  labelLines: Partial<Record<Label['kind'], number>> = {};

  constructor(
    readonly parent?: Block,
    readonly open?: Token,
    /** What stands before the brace. */
    readonly header: readonly Token[] = [],
    /** The line that the brace belongs to: where a parenthesis closes before it, the line that opened that. */
    readonly ownerLine = 0,
  ) {}
}

const CLOSERS: Readonly<Record<Bytes, Bytes>> = { ')': '(', ']': '[' };

export interface Dialect {
  /** 'cinwords' */
  readonly headWords: readonly Bytes[];
  readonly scopeWords: readonly Bytes[];
  readonly hasJumpLabels: boolean;
}

/** How many tokens from `at` on make a label, and its kind. */
export function labelAt(row: readonly Token[], at: number, dialect: Dialect): [Label['kind'], number] | undefined {
  const word = row[at]?.text;
  if (word === 'case') {
    const colon = row.findIndex((token, index) => index > at && token.text === ':');
    return colon < 0 ? undefined : ['case', colon - at + 1];
  }
  if (row[at + 1]?.text !== ':' || !isWord(row[at])) return undefined;
  const kind = word === 'default' ? 'case' : dialect.scopeWords.includes(word) ? 'scope' : 'jump';
  return kind === 'jump' && !dialect.hasJumpLabels ? undefined : [kind, 2];
}

export class Outline {
  block = new Block();
  /** For each line that starts with labels, the token after them. */
  readonly afterLabels = new Map<number, Token | undefined>();
  /** The last line of code. */
  lastRow: readonly Token[] = [];
  /** The line that the last line of code goes on from, by a parenthesis that it closes. */
  lastRowStart = 0;
  private anchor = 0;

  constructor(readonly dialect: Dialect) {}

  read(row: readonly Token[]): void {
    if (row.length === 0) return;
    const { line } = row[0];
    const { block } = this;
    const { statement, parens } = block;
    this.anchor = statement?.anchor ?? line;
    this.lastRowStart = line;
    this.lastRow = row;
    if (parens.length > 0) parens[parens.length - 1].lastLine = line;
    else statement?.breaks.push({ line, after: statement.tokens[statement.tokens.length - 1] });
    for (let at = this.readLabels(row); at < row.length; at++) this.take(row[at], row);
    const isClosing =
      (row[0].text === '}' || (row[0].text === '{' && this.block === block)) &&
      row[1]?.text !== 'else' &&
      row[row.length - 1].text !== ',';
    if (isClosing && this.block.statement && this.block.parens.length === 0) this.endStatement();
  }

  /** Of a preprocessor line only the braces count. A pair of them hides no statement from the lines below. */
  readBraces(row: readonly Token[]): void {
    for (const token of row) {
      const { parent, previous, open } = this.block;
      if (token.text === '{') this.block = new Block(this.block, token, [], token.line);
      else if (token.text === '}' && parent) {
        this.block = parent;
        if (parent.statement?.tokens.at(-1) === open) this.endStatement();
        else parent.previous = previous ?? parent.previous;
      }
    }
  }

  /** What follows a brace in its line begins no statement for the lines below to go on with. */
  forgetTextAfterBrace(): void {
    const { block } = this;
    if (block.parens.length === 0 && block.open && block.statement?.tokens.at(-1)!.line === block.open.line)
      block.statement = undefined;
  }

  private readLabels(row: readonly Token[]): number {
    const { block } = this;
    let at = 0;
    for (let found; block.parens.length === 0 && (found = labelAt(row, at, this.dialect));) {
      const [kind, length] = found;
      if (kind === 'jump' && (block.statement || at > 0)) break;
      this.afterLabels.set(row[0].line, row[(at += length)]);
      if (kind === 'jump') continue;
      Object.assign(block, { label: { kind, line: row[0].line }, isAfterLabel: true, statement: undefined, heads: [] });
      block.labelLines[kind] = this.anchor = row[0].line;
    }
    return at;
  }

  private take(token: Token, row: readonly Token[]): void {
    const { block } = this;
    const { text } = token;
    if (text === '}') return this.closeBlock(token);
    const statement = block.statement ?? this.begin(token);
    if (!statement) return;
    if (text === '{') this.block = new Block(block, token, statement.tokens.slice(), this.lastRowStart);
    else if (text === '(' || text === '[') block.parens.push({ open: token, row, lastLine: 0 });
    statement.tokens.push(token);
    if (Object.hasOwn(CLOSERS, text)) this.closeParen(CLOSERS[text], statement);
    else if (text === ':' && block.parens.length === 0 && introducesBases(statement))
      statement.baseColon = statement.tokens.length - 1;
    else if (text === ';' && block.parens.length === 0) this.endStatement();
  }

  /** `undefined` for `else` and `do`, which are heads by themselves. */
  private begin({ text, line }: Token): Statement | undefined {
    const { block } = this;
    const resumed = block.heads.length > 0 ? -1 : resumedHead(block.closedHeads, text);
    if (resumed >= 0) {
      this.anchor = block.closedHeads[resumed].anchor;
      block.heads = block.closedHeads.slice(0, resumed);
    }
    if (text !== 'else' && text !== 'do') return (block.statement = { tokens: [], anchor: this.anchor, breaks: [] });
    block.heads.push({ word: text, line, anchor: this.anchor });
    return undefined;
  }

  private closeParen(opener: Bytes, statement: Statement): void {
    const { block } = this;
    const index = block.parens.findLastIndex((paren) => paren.open.text === opener);
    if (index < 0) return this.closeOuterParen(opener);
    this.lastRowStart = Math.min(this.lastRowStart, block.parens[index].open.line);
    block.parens.length = index;
    const [first] = statement.tokens;
    if (index > 0 || !block.parent || !this.dialect.headWords.includes(first.text)) return;
    block.heads.push({ word: first.text, line: first.line, anchor: statement.anchor });
    block.statement = undefined;
  }

  /** A parenthesis is closed even from inside a brace that opened after it. A line with one too many goes on from no other. */
  private closeOuterParen(opener: Bytes): void {
    for (let block = this.block.parent; block; block = block.parent) {
      const index = block.parens.findLastIndex((paren) => paren.open.text === opener);
      if (index >= 0) return void block.parens.splice(index);
    }
    this.lastRowStart = this.lastRow[0].line;
  }

  private closeBlock(token: Token): void {
    const { parent, header, ownerLine } = this.block;
    if (!parent) {
      this.block.statement = this.block.previous = undefined;
      return;
    }
    this.block = parent;
    const { statement } = parent;
    if (!statement) return;
    statement.tokens.push(token);
    this.anchor = statement.anchor;
    if (parent.parens.length > 0 || this.lastRow[this.lastRow.length - 1].text === ',')
      this.lastRowStart = Math.min(this.lastRowStart, ownerLine);
    if (parent.parens.length === 0 && token === this.lastRow[this.lastRow.length - 1]) this.endStatement();
    else if (parent.parens.length === 0 && header.length === 0) this.endStatement();
  }

  private endStatement(): void {
    const { block } = this;
    const statement = block.statement!;
    block.previous = { ...statement, anchor: block.heads[0]?.anchor ?? statement.anchor };
    block.closedHeads = block.heads;
    block.heads = [];
    block.statement = undefined;
    block.isAfterLabel = false;
  }
}

/** The index of the `if` that an `else` belongs to, or of the `do` that a `while` does; else -1. */
export function resumedHead(heads: readonly Head[], word: Bytes): number {
  const wanted = word === 'else' ? 'if' : word === 'while' ? 'do' : '';
  return heads.findLastIndex((head) => head.word === wanted);
}

/** Whether the `:` that ends the statement so far follows a class's name or a constructor's parameters. */
function introducesBases({ tokens }: Statement): boolean {
  if (tokens.some(({ text }) => text === '?')) return false;
  const beforeName = tokens.findLast(
    (token) => !isWord(token) && token.text !== '::' && token !== tokens[tokens.length - 1],
  );
  const name = tokens.slice(beforeName ? tokens.indexOf(beforeName) + 1 : 0, -1);
  return (
    name.some(({ text }) => text === 'class' || text === 'struct') || (name.length === 0 && beforeName?.text === ')')
  );
}
