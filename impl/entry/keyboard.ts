// Standard input as the keyboard, and what goes on while it is waited for.
import { exitEditor } from '../editing/quit.ts';
import { fireEvent, hasHandlers } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { Exit } from '../errors/errors.ts';
import { hasThingsToServe, sleep } from '../functions/events/waiting.ts';
import { endRest } from '../modes/idle-events.ts';
import { keyStream } from '../modes/key-queue.ts';
import type { Bytes } from '../text/bytes.ts';
import { KEY } from '../text/key-names.ts';
import type { StartArguments } from './arguments.ts';

/** How long a wait lasts before the input is looked at again. */
const GLANCE = 10;

function hasBackgroundWork(vim: Editor): boolean {
  const events = ['CursorHold', 'SafeStateAgain', 'SigUSR1'] as const;
  return hasThingsToServe(vim) || events.some((event) => hasHandlers(vim, event));
}

/** Serves timers, jobs and signals until keys come. Keys that a callback feeds end the wait too. */
function waitForKeys(vim: Editor, poll: () => Bytes | undefined, wasHold: boolean): Bytes {
  const { queue, recording } = keyStream(vim);
  const { length } = queue;
  const isAtRest = endRest(vim);
  const mayHold = isAtRest && !wasHold && !recording && !vim.visual.active && hasHandlers(vim, 'CursorHold');
  const holdsAt = mayHold ? vim.host.clock.now() + vim.options.updatetime : Infinity;
  for (;;) {
    const keys = poll();
    if (keys !== undefined) return keys;
    if (vim.host.clock.now() >= holdsAt) return KEY.CursorHold;
    sleep(vim, GLANCE);
    if (isAtRest) fireEvent(vim, 'SafeStateAgain');
    if (queue.length !== length) return KEY.Ignore;
  }
}

/** At the end of the input Ex mode quits, and any other mode gives up. */
export function keyboard(vim: Editor, start: StartArguments): () => Bytes {
  const { host } = vim;
  let hasEnded = start.readsStandardInput;
  let wasHold = false;
  const read = (): Bytes => {
    if (host.pollStandardInput && !vim.exMode && hasBackgroundWork(vim))
      return waitForKeys(vim, () => host.pollStandardInput!(), wasHold);
    hasEnded = true;
    return host.readStandardInput();
  };
  return () => {
    const keys = hasEnded ? '' : read();
    if (keys !== KEY.Ignore) wasHold = keys === KEY.CursorHold;
    if (keys !== '') return vim.exMode && !keys.endsWith('\n') ? `${keys}\n` : keys;
    if (vim.exMode) exitEditor(vim, 0);
    host.writeOutput('stdout', 'Vim: Error reading input, exiting...\n');
    throw new Exit(1);
  };
}
