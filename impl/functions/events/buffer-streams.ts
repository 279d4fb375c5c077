// Buffers as the input and output of a job.
import { bufferForFile } from '../../editing/buffers/list.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile, withBuffer } from '../../editor/buffers.ts';
import { insertLines, setLine } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt, report } from '../../editor/error-flow.ts';
import { endUndoStep } from '../../editor/undo.ts';
import { allWindows } from '../../editor/windows/state.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { joinLines } from '../file-contents.ts';
import { closePart, jobState, type Channel, type Part } from './handles.ts';
import { send } from './messages.ts';
import type { JobOptions } from './options.ts';

export function inputBuffer(vim: Editor, { in_buf: numbered, in_name: name }: JobOptions): Buffer {
  const buffer = numbered ?? (name === undefined ? fail(915) : (bufferOfFile(vim, name) ?? fail(918, name)));
  return buffer.loaded ? buffer : fail(918, numbered ? numbered.number : name!);
}

function sendLines(vim: Editor, channel: Channel, buffer: Buffer, first: number, last: number): void {
  if (first <= last) send(vim, channel, `${joinLines(buffer.lines.slice(first, last))}\n`, 'write_buf_line');
}

/** With 'in_top' 0 the pipe stays open, and each line is sent once there is another below it. */
export function connectInput(vim: Editor, channel: Channel, buffer: Buffer, options: JobOptions): void {
  const { count } = buffer.lines;
  if (options.in_top === 0 && options.in_bot === undefined) {
    channel.in.buffer = buffer;
    channel.nextInputLine = count;
    return;
  }
  sendLines(vim, channel, buffer, options.in_top || 1, Math.min(options.in_bot ?? count, count));
  closePart(vim, channel.in);
}

export function sendNewLines(vim: Editor): void {
  for (const channel of jobState(vim).channels) {
    const { buffer, isOpen } = channel.in;
    if (!buffer?.loaded || !isOpen || channel.nextInputLine === undefined) continue;
    sendLines(vim, channel, buffer, channel.nextInputLine, buffer.lines.count - 1);
    channel.nextInputLine = buffer.lines.count;
  }
}

function newOutputBuffer(vim: Editor, name: Bytes, heading: Bytes | undefined): Buffer {
  const buffer = bufferForFile(vim, name, { listed: true });
  Object.assign(buffer.options, { buftype: 'nofile', bufhidden: 'hide' });
  buffer.loaded = true;
  if (heading !== undefined) buffer.lines.set(1, heading);
  buffer.isEmpty = heading === undefined;
  return buffer;
}

export function connectOutput(vim: Editor, channel: Channel, name: 'out' | 'err', options: JobOptions): void {
  const part = channel[name];
  const bufferName = options[`${name}_name`] ?? '';
  const heading =
    options[`${name}_msg`] === 0 ? undefined : `Reading from channel ${name === 'out' ? 'output' : 'error'}...`;
  const known = options[`${name}_buf`] ?? (bufferName === '' ? undefined : bufferOfFile(vim, bufferName));
  const buffer = known ?? newOutputBuffer(vim, bufferName, heading);
  part.mode = options[`${name}_mode`] ?? 'nl';
  part.forcesBuffer = options[`${name}_modifiable`] === 0;
  if (part.forcesBuffer) buffer.options.modifiable = false;
  if (buffer.options.modifiable || part.forcesBuffer) part.buffer = buffer;
  else report(vim, 21);
}

/** A cursor at the start of the last line follows the output. */
export function appendOutput(vim: Editor, channel: Channel, part: Part, text: Bytes): void {
  const buffer = part.buffer!;
  const { modifiable } = buffer.options;
  if (!modifiable && !part.forcesBuffer) {
    part.buffer = undefined;
    return report(vim, 21);
  }
  const { isEmpty } = buffer;
  const feedsInput = channel.in.buffer === buffer;
  const after = buffer.lines.count - (feedsInput ? 1 : 0);
  const following = allWindows(vim).filter(
    (window) => window.buffer === buffer && window.cursor.line === after && window.cursor.col === 0,
  );
  buffer.options.modifiable = true;
  withBuffer(vim, buffer, () => {
    endUndoStep(vim, true);
    attempt(vim, undefined, () =>
      isEmpty && !feedsInput ? setLine(vim, 1, text) : insertLines(vim, after + 1, [text]),
    );
  });
  buffer.options.modifiable = modifiable;
  if (feedsInput) channel.nextInputLine = buffer.lines.count;
  if (!isEmpty) for (const window of following) window.cursor.line = after + 1;
}
