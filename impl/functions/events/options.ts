// The Dictionary of `:help job-options`.
import type { Buffer } from '../../editor/buffer.ts';
import { bufferWithNumber } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { isDirectory } from '../../editor/file-paths.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Dict, type Funcref, type Value } from '../../values/value.ts';
import { checkedText, lenientIndex, lenientText } from '../arguments.ts';
import { callbackOf } from './callbacks.ts';
import { Channel, PART_NAMES, type Connection, type Mode } from './handles.ts';

type Reader<T> = (vim: Editor, value: Value, key: Bytes) => T;

const number: Reader<number> = (vim, value) => lenientIndex(vim, value);
const text: Reader<Bytes> = (vim, value, key) => checkedText(vim, value) ?? fail('475b', key);

const oneOf =
  <T extends Bytes>(namesKey: boolean, ...words: T[]): Reader<T> =>
  (vim, value, key) => {
    const word = lenientText(vim, value);
    return words.find((each) => each === word) ?? (namesKey ? fail('475c', key, word) : fail(475, word));
  };

const mode = oneOf<Mode>(false, 'nl', 'raw', 'json', 'js', 'lsp');
const connection = oneOf<Connection>(false, 'null', 'pipe', 'file', 'buffer', 'out');

/** `null` takes a callback away. */
const callback: Reader<Funcref | null> = (vim, value, key) => {
  const found = attempt(vim, false as const, callbackOf, vim, value);
  return found === false ? fail('475b', key) : (found ?? null);
};

const buffer: Reader<Buffer> = (vim, value, key) => {
  const wanted = lenientIndex(vim, value);
  if (wanted <= 0) fail('475c', key, lenientText(vim, value));
  return bufferWithNumber(vim, wanted) ?? fail(86, wanted);
};

const line: Reader<number> = (vim, value, key) => {
  const wanted = lenientIndex(vim, value);
  return wanted < 0 ? fail('475c', key, lenientText(vim, value)) : wanted;
};

// prettier-ignore
const READERS = {
  mode, in_mode: mode, out_mode: mode, err_mode: mode,
  callback, out_cb: callback, err_cb: callback, close_cb: callback, exit_cb: callback,
  timeout: number, out_timeout: number, err_timeout: number, waittime: number, id: number,
  in_io: connection, out_io: connection, err_io: connection,
  in_name: text, out_name: text, err_name: text,
  in_buf: buffer, out_buf: buffer, err_buf: buffer, in_top: line, in_bot: line,
  out_modifiable: number, err_modifiable: number, out_msg: number, err_msg: number,
  noblock: number, block_write: number, pty: number, stoponexit: text,
  drop: oneOf(true, 'never', 'auto'),
  part: oneOf(true, 'out', 'err'),
  channel: ((_vim, value, key) => (value instanceof Channel ? value : fail('475b', key))) as Reader<Channel>,
  env: ((_vim, value, key) => (value instanceof Dict ? value : fail('475b', key))) as Reader<Dict>,
  cwd: ((vim, value, key) => (isDirectory(vim, text(vim, value, key)) ? text(vim, value, key) : fail('475b', key))) as Reader<Bytes>,
};

export type OptionName = keyof typeof READERS;
export type JobOptions = { [Name in OptionName]?: ReturnType<(typeof READERS)[Name]> };

export const CHANNEL_OPTIONS: readonly OptionName[] = [
  'mode',
  'in_mode',
  'out_mode',
  'err_mode',
  'noblock',
  'callback',
  'out_cb',
  'err_cb',
  'close_cb',
  'drop',
  'timeout',
  'out_timeout',
  'err_timeout',
];
export const START_OPTIONS = (Object.keys(READERS) as OptionName[]).filter(
  (name) => !['waittime', 'id', 'part'].includes(name),
);

export function readOptions(vim: Editor, given: Value | undefined, allowed: readonly OptionName[]): JobOptions {
  if (given === undefined) return {};
  if (!(given instanceof Dict)) fail(715);
  const options: Record<string, unknown> = {};
  for (const { key, value } of given.entries()) {
    const name = key === 'drop' ? key : (allowed.find((each) => each === key) ?? fail(475, key));
    options[name] = READERS[name](vim, value, key);
  }
  return options;
}

export function applyChannelOptions(channel: Channel, options: JobOptions): void {
  const changed = (now: Funcref | undefined, wanted: Funcref | null | undefined): Funcref | undefined =>
    wanted === undefined ? now : (wanted ?? undefined);
  for (const name of PART_NAMES) {
    const part = channel[name];
    part.mode = options[`${name}_mode`] ?? options.mode ?? part.mode;
    part.timeout = (name === 'in' ? undefined : options[`${name}_timeout`]) ?? options.timeout ?? part.timeout;
    if (name !== 'in') part.callback = changed(part.callback, options[`${name}_cb`]);
  }
  channel.callback = changed(channel.callback, options.callback);
  channel.closeCallback = changed(channel.closeCallback, options.close_cb);
  channel.keepsMessages = options.drop === 'never';
}
