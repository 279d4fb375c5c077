// Cutting what a Channel has read into messages, and writing messages to it.
import type { Editor } from '../../editor/editor.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Dict, List, type Value } from '../../values/value.ts';
import { decodeJson } from '../json-decoding.ts';
import { jsonText } from '../json.ts';
import { jobState, type Channel, type Part } from './handles.ts';

/** `kind` is `SEND` or `RECV` for the traffic itself. */
export function log(vim: Editor, channel: Channel | undefined, text: Bytes, kind = ''): void {
  const { logPath, logStart } = jobState(vim);
  if (logPath === undefined) return;
  const seconds = ((vim.host.clock.now() - logStart) / 1000).toFixed(6).padStart(10);
  vim.host.files.append(logPath, `${seconds} ${kind && `${kind} `}${channel ? `on ${channel.id}` : ''}: ${text}\n`);
}

export function send(vim: Editor, channel: Channel, data: Bytes, caller: Bytes): void {
  log(vim, channel, `'${data}'`, 'SEND');
  vim.host.processes?.write(channel.in.processId ?? fail(630, caller), data);
}

export function framed(vim: Editor, { mode }: Part, message: Value): Bytes {
  const json = jsonText(vim, message, mode === 'js');
  if (mode !== 'lsp') return `${json}\n`;
  return `Content-Length: ${json.length}\r\nContent-Type: application/vim-jsonrpc; charset=utf-8\r\n\r\n${json}`;
}

export function takeText(part: Part, length = part.text.length): Bytes {
  const taken = part.text.slice(0, length);
  part.text = part.text.slice(length);
  return taken;
}

/** A whole line, or once the pipe is closed what is left. */
export function takeLine(part: Part): Bytes | undefined {
  const end = part.text.indexOf('\n');
  if (end < 0 && (part.isOpen || part.text === '')) return undefined;
  return (end < 0 ? takeText(part) : takeText(part, end + 1).slice(0, -1)).replaceAll('\0', '\n');
}

/** Takes one message off the text. It is `null` where it is malformed, and `undefined` until it is complete. */
function takeJson(part: Part): Value | null | undefined {
  if (part.mode !== 'lsp') {
    const { outcome, value, end } = decodeJson(part.text, part.mode === 'js');
    if (outcome === 'partial' && part.isOpen) return undefined;
    takeText(part, outcome === 'whole' ? end : undefined);
    return outcome === 'whole' && value instanceof List && value.items.length >= 2 ? value : null;
  }
  const start = part.text.indexOf('\r\n\r\n') + 4;
  const length = Number(/^content-length: (\d+)/im.exec(part.text.slice(0, start))?.[1] ?? 0);
  if ((start < 4 || part.text.length < start + length) && part.isOpen) return undefined;
  const { outcome, value } = decodeJson(takeText(part, length > 0 ? start + length : undefined).slice(start), false);
  return outcome === 'whole' && value instanceof Dict ? value : null;
}

export function parseMessages(part: Part): void {
  for (let value; part.text !== '' && (value = takeJson(part)) !== undefined;) {
    if (value !== null) part.messages.push({ value, kept: false });
  }
}

/** What a message replies to, or the name of its command. */
export function idOf(message: Value): Value | undefined {
  return message instanceof List ? message.items[0] : (message as Dict).get('id');
}

/** The reply with the given id; with none, the first message that nobody waits for. */
export function takeMessage(part: Part, id: number | undefined, evenIfKept: boolean): Value | undefined {
  parseMessages(part);
  const at = part.messages.findIndex(({ value, kept }) => {
    if (kept && !evenIfKept) return false;
    return id === undefined ? !part.awaited.includes(idOf(value) as number) : idOf(value) === id;
  });
  return at < 0 ? undefined : part.messages.splice(at, 1)[0].value;
}
