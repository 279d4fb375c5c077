import { CATALOGUE } from './catalogue.ts';

export type ErrorCode = keyof typeof CATALOGUE;
export type ErrorArgument = string | number | bigint;

/** The text around the arguments of a message. */
const piecesByCode = new Map<ErrorCode, string[]>();

function piecesOf(code: ErrorCode): string[] {
  const marked = CATALOGUE[code].replace(/%(?:%|l*[scdux])/g, (item) => (item === '%%' ? '%' : '\0'));
  return `E${parseInt(String(code), 10)}: ${marked}`.split('\0');
}

/** The full message, as in `E121: Undefined variable: x`. A `%c` takes a string. */
export function errorText(code: ErrorCode, ...args: ErrorArgument[]): string {
  let pieces = piecesByCode.get(code);
  if (!pieces) piecesByCode.set(code, (pieces = piecesOf(code)));
  let text = pieces[0];
  for (let next = 1; next < pieces.length; next++) text += String(args[next - 1]) + pieces[next];
  return text;
}

/**
 * Ends the running function, command or key with a Vim error. Whoever dispatched it catches this and reports it.
 * It is no `Error`, since taking a stack trace would cost more than the whole operation.
 */
export class VimError {
  constructor(
    /** Empty where the failure has been reported already. */
    readonly message: string,
    /** Further errors, reported after it. */
    readonly followUps?: readonly string[],
  ) {}
}

/** Thrown to give up after the cause has been reported. */
export const FAILED = new VimError('');

export function fail(code: ErrorCode, ...args: ErrorArgument[]): never {
  throw new VimError(errorText(code, ...args));
}

/** In a script, Vim shows the command's text after this kind of error, as in `E16: Invalid range: 9,8move 0`. */
export class CommandError extends VimError {}

export function failCommand(code: ErrorCode, ...args: ErrorArgument[]): never {
  throw new CommandError(errorText(code, ...args));
}

/** Something that Vim has and the engine lacks. It is recorded even where the script catches or silences it. */
export class Unsupported extends VimError {
  constructor(readonly feature: string) {
    super(`Not supported: ${feature}`);
  }
}

export function unsupported(feature: string): never {
  throw new Unsupported(feature);
}

/** Unwinds to the entry when the editor quits. */
export class Exit {
  constructor(readonly code: number) {}
}

/** A budget or a size limit was passed. It unwinds to the entry, and `:catch` never sees it. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}
