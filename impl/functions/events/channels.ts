import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { fail, unsupported } from '../../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../../script/function-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Blob, Dict, isNumber, List, NONE, type Value } from '../../values/value.ts';
import { emptyString, lenientText, minusOne, refuseInSandbox, requireDict, requireNonNullDict } from '../arguments.ts';
import { blobText, textBlob } from '../file-contents.ts';
import { pathOf } from '../file-status.ts';
import { formatTime } from '../time/formatting.ts';
import { localZone } from '../time/zones.ts';
import { sendNewLines } from './buffer-streams.ts';
import { eventState } from './callbacks.ts';
import { discardUnread, serveChannels } from './delivery.ts';
import {
  Channel,
  closePart,
  Job,
  jobState,
  NO_CHANNEL,
  NO_JOB,
  PART_NAMES,
  readOutput,
  statusOf,
  type Part,
} from './handles.ts';
import { framed, log, parseMessages, send, takeLine, takeMessage, takeText } from './messages.ts';
import { applyChannelOptions, CHANNEL_OPTIONS, readOptions, type JobOptions } from './options.ts';

/** `undefined` for a null Channel, and for a Job that has none. */
function channelOf(vim: Editor, handle: Value): Channel | undefined {
  if (handle instanceof Job) return handle.channel;
  if (!(handle instanceof Channel)) fail(475, lenientText(vim, handle));
  return handle === NO_CHANNEL ? undefined : handle;
}

function openChannel(vim: Editor, handle: Value, reading?: 'out' | 'err'): Channel {
  const channel = channelOf(vim, handle);
  return channel && (channel.isActive() || (reading && channel[reading].hasUnread)) ? channel : fail(906);
}

/** Reads until `take` gives something, the pipe closes or nothing has come for `timeout` milliseconds. */
function awaiting<T>(vim: Editor, part: Part, timeout: number, take: () => T | undefined): T | undefined {
  const { clock } = vim.host;
  const state = eventState(vim);
  state.waits++;
  try {
    for (let deadline = clock.now() + timeout, left = timeout; ; left = deadline - clock.now()) {
      const taken = take();
      if (taken !== undefined || !part.isOpen || left < 0) return taken;
      const { length } = part.text;
      sendNewLines(vim);
      readOutput(vim, Math.min(left, 100));
      if (part.text.length > length) deadline = clock.now() + timeout;
    }
  } finally {
    state.waits--;
  }
}

function readText(vim: Editor, part: Part, timeout: number, raw: boolean): Bytes {
  // A last line with no newline is given only to a read that begins after the pipe has closed.
  const { isOpen } = part;
  const line = (): Bytes | undefined => (isOpen && !part.text.includes('\n') ? undefined : takeLine(part));
  const take = (): Bytes | undefined => (raw || part.mode !== 'nl' ? takeText(part) || undefined : line());
  return awaiting(vim, part, timeout, take) ?? '';
}

/** Other messages are served while it waits. */
function readReply(
  vim: Editor,
  channel: Channel,
  part: Part,
  timeout: number,
  id: number | undefined,
): Value | undefined {
  part.awaited.push(id ?? -1);
  try {
    return awaiting(vim, part, timeout, () => {
      if (id !== undefined) serveChannels(vim);
      return takeMessage(part, id, true);
    });
  } finally {
    part.awaited.pop();
  }
}

const reading = (as: 'message' | 'raw' | 'blob'): FunctionRow => ({
  args: [1, 2],
  onError: emptyString,
  run(vim, handle, given?: Value) {
    const options = readOptions(vim, given, ['timeout', 'part', 'id']);
    const channel = openChannel(vim, handle, options.part ?? 'out');
    const part = channel[options.part ?? 'out'];
    const timeout = options.timeout ?? part.timeout;
    if (as === 'message' && part.isJson) return readReply(vim, channel, part, timeout, options.id) ?? NONE;
    const text = readText(vim, part, timeout, as !== 'message');
    return as === 'blob' ? textBlob(vim, text) : text.replaceAll('\0', '\n');
  },
});

function sendRequest(vim: Editor, channel: Channel, data: Bytes, id: number, options: JobOptions, caller: Bytes): void {
  if (options.callback && caller.includes('eval')) fail(917, caller);
  if (options.callback) channel.out.requests.push({ id, callback: options.callback });
  send(vim, channel, data, caller);
}

const sendingText = (caller: Bytes, waits: boolean): FunctionRow => ({
  args: [2, 3],
  onError: emptyString,
  run(vim, handle, data, given?: Value) {
    const text = data instanceof Blob ? blobText(data) : lenientText(vim, data);
    const channel = openChannel(vim, handle);
    const options = readOptions(vim, given, ['callback', 'timeout']);
    sendRequest(vim, channel, text, 0, options, caller);
    return waits
      ? readText(vim, channel.out, options.timeout ?? channel.out.timeout, false).replaceAll('\0', '\n')
      : '';
  },
});

/** A request of the Language Server Protocol gets a new id, and a notification or a response keeps what it has. */
function numberedMessage(channel: Channel, message: Value, wantsReply: boolean): [Value, number] {
  if (channel.in.mode !== 'lsp') return [new List([++channel.lastMessageId, message]), channel.lastMessageId];
  const dict = requireDict(message, 2);
  if (!isNumber(dict.get('id') ?? 0)) fail('475b', 'id');
  if (wantsReply) dict.set('id', ++channel.lastMessageId);
  if (!dict.has('jsonrpc')) dict.add('jsonrpc', '2.0');
  return [dict, Number(dict.get('id') ?? 0)];
}

const sendingValue = (caller: Bytes, waits: boolean): FunctionRow => ({
  args: [2, 3],
  onError: emptyString,
  run(vim, handle, value, given?: Value) {
    const channel = openChannel(vim, handle);
    if (!channel.in.isJson) fail(912);
    const hasCallback = given instanceof Dict && given.has('callback');
    const exchange = (): Value | undefined => {
      const [message, id] = numberedMessage(channel, value, waits || hasCallback);
      const data = framed(vim, channel.in, message);
      const options = readOptions(vim, given, ['callback', 'timeout']);
      sendRequest(vim, channel, data, id, options, caller);
      if (!waits) return hasCallback && message instanceof Dict ? Dict.of({ id }) : undefined;
      const reply = readReply(vim, channel, channel.out, options.timeout ?? channel.out.timeout, id);
      return reply instanceof List ? reply.items.at(-1) : reply;
    };
    return attempt(vim, undefined, exchange) ?? (channel.in.mode === 'lsp' ? new Dict() : '');
  },
});

function describe(channel: Channel): Dict {
  const info = Dict.of({ id: channel.id, status: statusOf(channel.parts) });
  for (const name of ['out', 'err', 'in'] as const) {
    const part = channel[name];
    info.add(`${name}_status`, statusOf([part]));
    info.add(`${name}_mode`, part.mode.toUpperCase());
    info.add(`${name}_io`, part.connection);
    info.add(`${name}_timeout`, part.timeout);
  }
  return info;
}

function open(vim: Editor, address: Value, options?: Value): never {
  refuseInSandbox(vim);
  const text = lenientText(vim, address);
  if (options !== undefined) requireNonNullDict(options, 2);
  return /^unix:.|:\d+$/.test(text) ? unsupported('a channel on a socket') : fail(475, text);
}

function close(vim: Editor, handle: Value): void {
  const channel = openChannel(vim, handle);
  for (const part of channel.parts) closePart(vim, part);
  discardUnread(channel);
  channel.closeCallback = undefined;
  jobState(vim).channels.delete(channel);
}

function startLog(vim: Editor, name: Value, mode: Value = ''): void {
  refuseInSandbox(vim);
  const [file, flags] = [lenientText(vim, name), lenientText(vim, mode)];
  const state = jobState(vim);
  const { files, clock } = vim.host;
  const path = pathOf(vim, file);
  if (file !== '' && !(/^[^a]*w[^a]*$/.test(flags) ? files.write(path, '') : files.append(path, ''))) fail(484, file);
  log(vim, undefined, file === '' ? 'closing logfile' : `closing this logfile, opening ${file}`);
  Object.assign(state, { logPath: path || undefined, logStart: clock.now() });
  if (file !== '')
    files.append(
      path,
      `==== start log session ${formatTime('%c', Math.floor(clock.now() / 1000), localZone(vim))} ====\n`,
    );
}

export const channelFunctions: FunctionTable = {
  ch_open: { args: [1, 2], onError: () => NO_CHANNEL, run: open },
  ch_close: { args: [1, 1], run: close },
  ch_close_in: { args: [1, 1], run: (vim, handle) => closePart(vim, openChannel(vim, handle).in) },
  ch_read: reading('message'),
  ch_readraw: reading('raw'),
  ch_readblob: reading('blob'),
  ch_sendraw: sendingText('ch_sendraw', false),
  ch_evalraw: sendingText('ch_evalraw', true),
  ch_sendexpr: sendingValue('ch_sendexpr', false),
  ch_evalexpr: sendingValue('ch_evalexpr', true),
  ch_canread: {
    args: [1, 1],
    run(vim, handle) {
      const outputs = channelOf(vim, handle)?.outputs ?? [];
      for (const part of outputs) if (part.isJson) parseMessages(part);
      return outputs.some((part) => (part.isJson ? part.messages.length > 0 : part.hasUnread));
    },
  },
  ch_status: {
    args: [1, 2],
    run(vim, handle, given?: Value) {
      const channel = attempt(vim, undefined, channelOf, vim, handle);
      const part = attempt(vim, undefined, readOptions, vim, given, ['part'])?.part;
      return channel ? statusOf(part ? [channel[part]] : channel.parts) : 'fail';
    },
  },
  ch_info: {
    args: [1, 1],
    run(vim, handle) {
      const channel = channelOf(vim, handle);
      return channel ? describe(channel) : 0;
    },
  },
  ch_getjob: {
    args: [1, 1],
    run(vim, handle) {
      const channel = channelOf(vim, handle);
      return channel ? (channel.job ?? NO_JOB) : 0;
    },
  },
  ch_getbufnr: {
    args: [2, 2],
    onError: minusOne,
    run(vim, handle, what) {
      const channel = channelOf(vim, handle);
      const wanted = channel && lenientText(vim, what);
      const name = PART_NAMES.find((each) => each === wanted);
      return (name && channel?.[name].buffer?.number) ?? -1;
    },
  },
  ch_setoptions: {
    args: [2, 2],
    run(vim, handle, given) {
      const channel = channelOf(vim, handle);
      if (channel) applyChannelOptions(channel, readOptions(vim, given, CHANNEL_OPTIONS));
    },
  },
  ch_logfile: { args: [1, 2], run: startLog },
  ch_log: {
    args: [1, 2],
    run(vim, message, handle?: Value) {
      const text = lenientText(vim, message);
      log(vim, handle === undefined ? undefined : attempt(vim, undefined, channelOf, vim, handle), `ch_log(): ${text}`);
    },
  },
};
