// The file names that commands take.
import { fail, FAILED } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { unescapeFileName } from '../text/paths.ts';
import type { Editor } from './editor.ts';
import { expandEnvironment } from './file-paths.ts';
import { readSpecialName } from './special-names.ts';
import { expandWildcards, hasIgnoredSuffix, type WildcardOptions } from './wildcards.ts';
import { workspace } from './windows/state.ts';

export { absolutePath, expandEnvironment, hostPath } from './file-paths.ts';
export { expandWildcards };

const needsExpanding = (text: Bytes): boolean => /[*?[{`'$]|~./s.test(text.replace(/\\./gs, '_'));

/** Puts in `%`, `#`, `<cword>` and their kin, with a backslash before each character that `special` matches. */
function withSpecialNames(vim: Editor, text: Bytes, special: RegExp): Bytes {
  const marker = /`=[^`]*`?|[%#<]/g;
  let result = '';
  let done = 0;
  for (let match; (match = marker.exec(text));) {
    const at = match.index;
    if (text[at - 1] === '\\' && at > done) {
      if (!/^(?:[%#]|<(?:[acs]\w+|SID)>)/.test(text.slice(at))) continue;
      result += text.slice(done, at - 1);
      done = at;
      continue;
    }
    const name = readSpecialName(vim, text, at);
    if (!name) continue;
    const value = expandEnvironment(vim, name.text);
    result += text.slice(done, at) + (name.escaped ? value : value.replace(special, '\\$&'));
    marker.lastIndex = done = name.end;
  }
  return result + text.slice(done);
}

/** The one file that a pattern names. Of several, one whose suffix is not in 'suffixes' is taken. */
export function expandToOne(vim: Editor, pattern: Bytes): Bytes {
  const options = { keepUnmatched: true, markDirectories: true, ignoreCase: vim.options.wildignorecase };
  const names = expandWildcards(vim, pattern, options);
  if (names.length === 0) throw FAILED;
  if (names.length > 1 && (hasIgnoredSuffix(vim, names[0]) || !hasIgnoredSuffix(vim, names[1]))) fail(77);
  return names[0];
}

/** For `one` the result is a file's name. For `many` it still has its wildcards and backslashes. */
export function expandFileArgument(vim: Editor, text: Bytes, kind: 'one' | 'many' | 'shell'): Bytes {
  let argument = withSpecialNames(vim, text, kind === 'shell' ? /!/g : /[ \t\\"|]/g);
  if (kind !== 'one') return argument;
  workspace(vim).namedByNumber = /^#\d*$/.test(text);
  if (!needsExpanding(text)) return unescapeFileName(argument);
  argument = expandEnvironment(vim, argument, true);
  return needsExpanding(argument) ? expandToOne(vim, argument) : unescapeFileName(argument);
}

/** The patterns in an argument: they are separated by white space that has no backslash and is not between backticks. */
export function splitFileArguments(text: Bytes): Bytes[] {
  return text.match(/(?:\\.|`[^`]*`?|[^\s])+/gs) ?? [];
}

/** The files that the patterns of a `many` argument name. */
export function expandFileList(vim: Editor, text: Bytes, options: WildcardOptions = {}): Bytes[] {
  return splitFileArguments(text).flatMap((pattern) =>
    expandWildcards(vim, pattern, { keepUnmatched: true, ...options }),
  );
}
