// Reads what stands between `[` and `]` (:help /collection).
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { codePointAt } from '../text/utf8.ts';
import { EQUIVALENTS } from './equivalents.ts';
import { BRACKET_CLASSES } from './named-classes.ts';
import { CONTROL_ESCAPES } from './scanner.ts';
import type { SetMember } from './tree.ts';

export interface CollectionRules {
  readonly cpoptions: Bytes;
  /** The old engine refuses a range of more than 256 code points. */
  readonly oldEngine: boolean;
  readonly helpTags: Set<string>;
}

const NEWLINE = 0x0a;
const BACKSLASH = 0x5c;
const HYPHEN = 0x2d;
const MAX_CODE = 0x7fffffff;
const CLASS_NAME = /\[:([a-z]+):\]/y;
const CODE_FORMS: Partial<Record<string, readonly [RegExp, number]>> = {
  d: [/\d+/y, 10],
  o: [/[0-3][0-7]{2}|[0-7]{1,2}/y, 8],
  x: [/[\da-f]{1,2}/iy, 16],
  u: [/[\da-f]{1,4}/iy, 16],
  U: [/[\da-f]{1,8}/iy, 16],
};

/** The number at `at` in the form that `letter` names, as in `\%x2a` and `[\d42]`. Zero stands for how a NUL is held. */
export function readCharCode(letter: Bytes, text: Bytes, at: number): { code: number; end: number } | undefined {
  const form = CODE_FORMS[letter];
  if (!form) return undefined;
  const [digits, radix] = form;
  digits.lastIndex = at;
  const code = parseInt(digits.exec(text)?.[0] ?? '', radix);
  return code <= MAX_CODE ? { code: code || NEWLINE, end: digits.lastIndex } : undefined;
}

function isEscape(text: Bytes, at: number, cpoptions: Bytes): boolean {
  if (text[at] !== '\\') return false;
  const next = text[at + 1];
  return (
    (']^-n\\'.includes(next) && !cpoptions.includes('\\')) || ('nrtebdoxuU'.includes(next) && !cpoptions.includes('l'))
  );
}

function classNameAt(text: Bytes, at: number): keyof typeof BRACKET_CLASSES | undefined {
  CLASS_NAME.lastIndex = at;
  const name = CLASS_NAME.exec(text)?.[1] ?? '';
  return Object.hasOwn(BRACKET_CLASSES, name) ? (name as keyof typeof BRACKET_CLASSES) : undefined;
}

/** The length of the `[:alpha:]`, `[=a=]` or `[.a.]` at `at`; 0 if there is none. */
function bracketItemLength(text: Bytes, at: number): number {
  if (text[at] !== '[') return 0;
  const sign = text[at + 1];
  if (sign !== '=' && sign !== '.') return classNameAt(text, at) ? CLASS_NAME.lastIndex - at : 0;
  const length = charLength(text, at + 2);
  return text.startsWith(`${sign}]`, at + 2 + length) ? length + 4 : 0;
}

/** The index of the `]` that closes a collection whose content starts at `at`, or the length of the text. */
export function collectionEnd(text: Bytes, at: number, cpoptions: Bytes): number {
  if (text[at] === '^') at++;
  if (text[at] === ']' || text[at] === '-') at++;
  while (at < text.length && text[at] !== ']') {
    if (text[at] === '-') at += text[at + 1] === ']' ? 1 : 1 + charLength(text, at + 1);
    else if (isEscape(text, at, cpoptions)) at += 2;
    else at += bracketItemLength(text, at) || charLength(text, at);
  }
  return at;
}

function single(code: number): SetMember {
  return { kind: 'range', first: code, last: code };
}

function equivalentsOf(code: number): SetMember[] {
  const char = code > 0xffff ? ' ' : String.fromCharCode(code);
  const family = EQUIVALENTS.split(' ').find((chars) => chars.includes(char));
  return family ? Array.from(family, (member) => single(member.charCodeAt(0))) : [single(code)];
}

class CollectionReader {
  readonly members: SetMember[] = [];

  constructor(
    private readonly text: Bytes,
    private at: number,
    private readonly end: number,
    private readonly rules: CollectionRules,
  ) {}

  read(): void {
    const { text, members } = this;
    let rangeStart: number | undefined;
    let inRange = false;
    while (this.at < this.end) {
      if (this.readClass()) {
        rangeStart = undefined;
      } else if (text[this.at] === '-' && rangeStart !== undefined) {
        inRange = true;
        this.at++;
      } else if (!inRange && text.startsWith('\\n', this.at) && text[this.at + 2] !== '-' && this.atEscape()) {
        this.rules.helpTags.add('/[\\n]');
        members.push({ kind: 'newline' });
        rangeStart = undefined;
        this.at += 2;
      } else if (inRange) {
        this.addRange(rangeStart ?? 0, this.readChar());
        rangeStart = undefined;
        inRange = false;
      } else {
        members.push(single((rangeStart = this.readChar())));
      }
    }
    if (text[this.end - 1] === '-') members.push(single(HYPHEN));
  }

  private atEscape(): boolean {
    return !this.rules.cpoptions.includes('\\') && isEscape(this.text, this.at, this.rules.cpoptions);
  }

  private addRange(first: number, last: number): void {
    if (first > last) fail(944);
    if (this.rules.oldEngine && last > first + 256) fail(945);
    this.members[this.members.length - 1] = { kind: 'range', first, last };
  }

  private readClass(): boolean {
    const { text, at } = this;
    const length = bracketItemLength(text, at);
    if (length === 0 || text[at + 1] === '.') return false;
    const name = classNameAt(text, at);
    this.rules.helpTags.add(name ? `[:${name}:]` : '/[[=');
    if (name) this.members.push({ kind: 'class', name, latin1: this.rules.oldEngine });
    else this.members.push(...equivalentsOf(codePointAt(text, at + 2)));
    this.at += length;
    return true;
  }

  private readChar(): number {
    const { text, at } = this;
    if (this.atEscape()) return this.readEscape();
    const collationLength = bracketItemLength(text, at);
    this.at += collationLength || charLength(text, at);
    if (collationLength === 0) return codePointAt(text, at);
    this.rules.helpTags.add('/[[.');
    // In the default engine the element takes the place of the character after it, or gives way to an escape there.
    if (!this.rules.oldEngine && this.atEscape()) return this.readEscape();
    if (!this.rules.oldEngine) this.at += charLength(text, this.at);
    return codePointAt(text, at + 2);
  }

  private readEscape(): number {
    const letter = this.text[this.at + 1];
    this.rules.helpTags.add('/\\]');
    if (letter in CODE_FORMS) {
      const number = readCharCode(letter, this.text, this.at + 2);
      this.at = number?.end ?? this.at + 1;
      return number?.code ?? BACKSLASH;
    }
    this.at += 2;
    return letter === 'n' ? NEWLINE : (CONTROL_ESCAPES[letter] ?? letter).charCodeAt(0);
  }
}

/** The members that stand from `at`, which is past any `^`, to the `]` at `end`. */
export function readCollection(text: Bytes, at: number, end: number, rules: CollectionRules): SetMember[] {
  const reader = new CollectionReader(text, at, end, rules);
  reader.read();
  return reader.members;
}
