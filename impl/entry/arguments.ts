// The command line of the editor (`:help vim-arguments`).
import type { Bytes } from '../text/bytes.ts';
import { escapeFileName } from '../text/paths.ts';

export class StartArguments {
  readonly files: Bytes[] = [];
  /** Those of `--cmd`. */
  readonly early: Bytes[] = [];
  /** Those of `-c`, `+` and `-S`. */
  readonly late: Bytes[] = [];
  /** Arguments for `:set`. */
  readonly settings: Bytes[] = [];
  compatible: boolean | undefined = undefined;
  vimrc: Bytes | undefined = undefined;
  scriptIn: Bytes | undefined = undefined;
  exMode: 'ex' | 'improved' | undefined = undefined;
  silent = false;
  clean = false;
  plugins = true;
  readsStandardInput = false;
  /** Opens a window or tab page for each file. */
  layout: Bytes | undefined = undefined;
  version = false;
  help = false;
}

export class UsageError extends Error {}

const SETTINGS: Readonly<Record<string, Bytes>> = {
  n: 'updatecount=0',
  b: 'binary',
  l: 'lisp showmatch',
  m: 'nowrite',
  M: 'nowrite nomodifiable',
  R: 'readonly',
};
const LAYOUTS: Readonly<Record<string, Bytes>> = { o: 'all', O: 'vertical all', p: 'tab all' };
/** These concern a terminal or a GUI. */
const IGNORED = /^--(?:not-a-term|nofork|ttyfail|gui-dialog-file|literal)$/;

function readLetter(start: StartArguments, letter: Bytes, word: Bytes, value: () => Bytes): void {
  if (Object.hasOwn(SETTINGS, letter)) start.settings.push(SETTINGS[letter]);
  else if (Object.hasOwn(LAYOUTS, letter)) start.layout = LAYOUTS[letter];
  else if (letter === 'N' || letter === 'C') start.compatible = letter === 'C';
  else if (letter === 'e' || letter === 'E') start.exMode = letter === 'e' ? 'ex' : 'improved';
  else if (letter === 'v') start.exMode = undefined;
  else if (letter === 's' && start.exMode) start.silent = true;
  else if (letter === 's') start.scriptIn = value();
  else if (letter === 'u') start.vimrc = value();
  else if (letter === 'i') start.settings.push(`viminfofile=${escapeFileName(value())}`);
  else if (letter === 'T' || letter === 'U') value();
  else if (letter === 'h' || letter === '?') start.help = true;
  else if (letter !== 'X' && letter !== 'f') throw new UsageError(`Unknown option argument: "${word}"`);
}

export function parseArguments(args: readonly Bytes[]): StartArguments {
  const start = new StartArguments();
  const queue = [...args];
  for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
    const value = (): Bytes => {
      if (queue.length === 0) throw new UsageError(`Argument missing after: "${word}"`);
      return queue.shift()!;
    };
    if (word === '--') start.files.push(...queue.splice(0));
    else if (word === '-') start[start.exMode ? 'silent' : 'readsStandardInput'] = true;
    else if (word[0] === '+') start.late.push(word.slice(1) || '$');
    else if (word[0] !== '-') start.files.push(word);
    else if (word === '--cmd') start.early.push(value());
    else if (word === '--clean') [start.clean, start.vimrc] = [true, 'DEFAULTS'];
    else if (word === '--version' || word === '--help') start[word === '--help' ? 'help' : 'version'] = true;
    else if (word.startsWith('--noplugin')) start.plugins = false;
    else if (word[1] === '-' && !IGNORED.test(word)) throw new UsageError(`Unknown option argument: "${word}"`);
    else if (word[1] !== '-') readLetters(start, word, value, queue);
  }
  return start;
}

function readLetters(start: StartArguments, word: Bytes, value: () => Bytes, queue: readonly Bytes[]): void {
  for (let at = 1; at < word.length; at++) {
    if (word[at] === 'c') return void start.late.push(word.slice(at + 1) || value());
    if (word[at] === 'V') {
      const [, level, file] = /^(\d*)([^]*)$/.exec(word.slice(at + 1))!;
      return void start.settings.push(`verbose=${level || 10}${file && ` verbosefile=${escapeFileName(file)}`}`);
    }
    if (word[at] === 'S') start.late.push(`so ${queue.length === 0 || queue[0][0] === '-' ? 'Session.vim' : value()}`);
    else readLetter(start, word[at], word, value);
  }
}
