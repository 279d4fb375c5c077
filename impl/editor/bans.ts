// Handlers run in the middle of commands. For as long as they do, the command bans what would pull the ground from under
// it, and whatever is about to do such a thing asks first.
import { fail } from '../errors/errors.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import type { EventName } from './events.ts';
import { defineState } from './feature-state.ts';
import type { Window } from './window.ts';

/** The first three concern one buffer or window, and the others the whole editor. An event that is banned is not fired. */
export type Act =
  | 'delete buffer'
  | 'show buffer again'
  | 'close window'
  | 'edit another buffer'
  | 'change buffer information'
  | 'change argument list'
  | 'change layout'
  | 'open window'
  | 'any event'
  | EventName;

interface Ban {
  readonly acts: readonly Act[];
  readonly subject: Buffer | Window | undefined;
  readonly outer: Ban | undefined;
}

const bans = defineState(() => ({ innermost: undefined as Ban | undefined }));

export function banning<T>(vim: Editor, acts: readonly Act[], work: () => T, subject?: Buffer | Window): T {
  const state = bans(vim);
  const outer = state.innermost;
  state.innermost = { acts, subject, outer };
  try {
    return work();
  } finally {
    state.innermost = outer;
  }
}

export function isBanned(vim: Editor, act: Act, subject?: Buffer | Window): boolean {
  let ban = bans(vim).innermost;
  while (ban && !(ban.subject === subject && ban.acts.includes(act))) ban = ban.outer;
  return ban !== undefined;
}

/** Throws where no other buffer or window may be entered, nor this buffer be renamed. */
export function checkMayEditOther(vim: Editor): void {
  if (isBanned(vim, 'edit another buffer')) fail(788);
  if (isBanned(vim, 'change buffer information')) fail(811);
}

/** For when the commands that are under way will never go on. */
export function liftBans(vim: Editor): void {
  bans(vim).innermost = undefined;
}
