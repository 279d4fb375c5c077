// Types the keys of the adapter protocol as the browser's own key events.
import type { CDPSession, Page } from 'playwright-core';

const MODIFIERS: Readonly<Record<string, string>> = { C: 'Control', S: 'Shift', M: 'Alt', D: 'Meta' };
const NAMES = new Map([
  ...Object.entries({ Esc: 'Escape', CR: 'Enter', BS: 'Backspace', Del: 'Delete', NL: 'Control+j', Nul: 'Control+@' }),
  ...['Up', 'Down', 'Left', 'Right'].map((name) => [name, `Arrow${name}`] as const),
]);
const NOT_ON_A_KEYBOARD = /^<(?:.-)*(?:Help|Undo)>$/;

export const isOnKeyboard = (key: string): boolean => !NOT_ON_A_KEYBOARD.test(key);

/** `<C-w>` is `Control+w`. */
function chordOf(key: string): string {
  const [, modifiers, name] = /^<((?:[CSMD]-)*)(.+)>$/.exec(key) ?? [key, '', key];
  const held = [...modifiers.replaceAll('-', '')].map((letter) => MODIFIERS[letter]);
  return [...held, NAMES.get(name) ?? name].join('+');
}

export async function press(page: Page, session: CDPSession, key: string): Promise<void> {
  if (key < '\x7f') return page.keyboard.press(chordOf(key));
  // Playwright knows the US layout alone, and would insert any other character without a key event.
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key });
  await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key });
}
