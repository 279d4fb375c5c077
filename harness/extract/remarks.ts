// Reads what a tutorial's comments say that its code does.
import type { Expectation } from '../cases/case.ts';
import { ANY_LINES } from '../compare/expectation.ts';

const VERB = String.raw`(?:returns?|prints?|outputs?|shows?|gives?|echoes|displays?|result|raises|throws)(?::|\s)|=>|->|→`;
const REMARK = new RegExp(String.raw`^"\s*(?:(?:${VERB})\s*(.+)|((?:error:?\s+)?E\d+\b.*))$`, 'i');
const ECHO = /^[\s:]*ec(?:ho?)?(?:n|m|msg)?\b/;
/** Commands that print nothing by themselves. */
const QUIET = /^[\s:]*(?:$|"|\\|(?:let|const|unlet|if|else\w*|end\w*|for|while|fun\w*|return|try|catch|finally)\b)/;
const STRING_OR_QUOTE = /'[^']*'|"(?:[^"\\]|\\.)*"|"/g;

/** A remark after code on its line: at a quote that opens no String, or that follows a whole `:echo` expression. */
function trailingRemark(line: string): number | undefined {
  for (const { 0: token, index } of line.matchAll(STRING_OR_QUOTE)) {
    const before = line.slice(0, index);
    const isAfterValue = /[\w)\]}'"]\s+$/.test(before) && !/^[\s:]*\w+\s+$/.test(before);
    if (token.startsWith('"') && (token === '"' || (isAfterValue && /^"\s/.test(token)))) {
      if (REMARK.test(line.slice(index).trimEnd())) return index;
    }
  }
  return undefined;
}

/** Writers quote a String that `:echo` prints bare. */
const unquoted = (value: string): string => /^(["'`])((?:(?!\1).)*)\1\.?$/.exec(value)?.[2] ?? value;

export interface Example {
  /** The code, without the remarks at the ends of its lines, which `:echo` would take for a String. */
  readonly script: string[];
  readonly expect: Expectation | undefined;
}

/** `printsBefore`: other code runs first, and may print. */
export function readExample(code: readonly string[], printsBefore: boolean): Example {
  const output = printsBefore ? [ANY_LINES] : [];
  const errors: string[] = [];
  let isUnremarked = false;
  let isClaimed = false;

  function passOver(): void {
    if (isUnremarked && output.at(-1) !== ANY_LINES) output.push(ANY_LINES);
    isUnremarked = false;
  }

  function note([, value, error]: RegExpExecArray): void {
    const number = /^(?:(?:an? )?error:?\s+)?`?(E\d+)\b/i.exec(value ?? error)?.[1];
    if (number) errors.push(number.toUpperCase());
    else if (/^(an )?error\b/i.test(value)) return;
    else if (unquoted(value) !== '') output.push(unquoted(value));
    isClaimed ||= !number;
    isUnremarked = false;
  }

  const script = code.map((line) => {
    const isComment = /^\s*"/.test(line);
    const at = isComment ? line.indexOf('"') : trailingRemark(line);
    if (!isComment && (ECHO.test(line) || !QUIET.test(line))) {
      passOver();
      isUnremarked = true;
    }
    const remark = at === undefined ? null : REMARK.exec(line.slice(at).trimEnd());
    // Anywhere else it is prose, as in a comment that says what a function returns.
    if (!remark || !isUnremarked) return line;
    note(remark);
    return isComment ? line : line.slice(0, at).trimEnd();
  });
  passOver();
  const expect = { ...(isClaimed ? { output } : {}), ...(errors.length > 0 && { errors }) };
  return { script, expect: isClaimed || errors.length > 0 ? expect : undefined };
}
