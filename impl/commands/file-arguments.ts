// What the commands that take a file have in common.
import type { EditRequest } from '../editing/buffers/edit-file.ts';
import { overridesOf } from '../editing/files/overrides.ts';
import type { WriteRequest } from '../editing/files/write.ts';
import type { Editor } from '../editor/editor.ts';
import type { Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';

export const EDITS = { bang: true, plusCommand: true, plusOptions: true, switchesWindow: true } as const;
export const EDITS_FILE = { ...EDITS, argument: 'optional', files: 'one' } as const;

export function editRequestOf(command: Invocation): EditRequest {
  return { force: command.bang, command: command.plusCommand, overrides: overridesOf(command) };
}

export const countOf = ({ addresses, last }: Invocation, fallback = 1): number => (addresses > 0 ? last : fallback);

export function wholeBufferRequest({ buffer }: Editor, command: Invocation, name: Bytes): WriteRequest {
  return { buffer, name, first: 1, last: buffer.lines.count, overrides: overridesOf(command) };
}
