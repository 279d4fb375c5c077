// The special keys, as the three bytes that `"\<Up>"` gives (`:help key-notation`).
import type { Bytes } from './bytes.ts';

/** The first byte of a special key. Inside a multibyte character it stands for itself. */
export const SPECIAL = '\x80';
/** These two bytes and a mask of `Modifier` go before a key that is held with Shift, CTRL and the like. */
export const MODIFIER_PREFIX = '\x80\xfc';
export const Modifier = { Shift: 2, Ctrl: 4, Alt: 8, Meta: 16, Double: 32, Triple: 64 } as const;

// prettier-ignore
export const KEY = {
  Esc: '\x1b', CR: '\r', NL: '\n', Tab: '\t',
  Nul: '\x80\xffX', BS: '\x80kb', Del: '\x80kD', kDel: '\x80\xfdP', Insert: '\x80kI', kInsert: '\x80\xfdO',
  Up: '\x80ku', Down: '\x80kd', Left: '\x80kl', Right: '\x80kr',
  Home: '\x80kh', kHome: '\x80K1', End: '\x80@7', kEnd: '\x80K4',
  PageUp: '\x80kP', kPageUp: '\x80K3', PageDown: '\x80kN', kPageDown: '\x80K5',
  Help: '\x80%1', Undo: '\x80&8', F1: '\x80k1',
  ShiftTab: '\x80kB', ShiftDel: '\x80*4', ShiftInsert: '\x80#3',
  ShiftUp: '\x80\xfd\x04', ShiftDown: '\x80\xfd\x05', ShiftLeft: '\x80#4', ShiftRight: '\x80%i',
  ShiftHome: '\x80#2', ShiftEnd: '\x80*7',
  CtrlLeft: '\x80\xfdU', CtrlRight: '\x80\xfdV', CtrlHome: '\x80\xfdW', CtrlEnd: '\x80\xfdX',
  SNR: '\x80\xfdR', Plug: '\x80\xfdS', Cmd: '\x80\xfdg', ScriptCmd: '\x80\xfdh', Ignore: '\x80\xfd5',
  CursorHold: '\x80\xfd`', FocusGained: '\x80\xfdb', FocusLost: '\x80\xfdc',
  PasteStart: '\x80PS', PasteEnd: '\x80PE',
  /** Does nothing, and unlike `Ignore` ends a wait for the rest of a command. */
  Nop: '\x80\xfda',
  /** Follows a Visual mode mapping that was used in Select mode, to go back to that mode. */
  Select: '\x80\xf5X',
  /** Opens the command-line window, as `q:` does. */
  CommandWindow: '\x80\xfdT',
  /** The byte 0x80 on its own. */
  Byte80: '\x80\xfeX',
} as const;

const extra = (code: number): Bytes => `\x80\xfd${String.fromCharCode(code)}`;
const FUNCTION_KEY_CODES = '123456789ABCDEFGHIJKLMNOPQR';
const functionKey = (number: number): Bytes =>
  number <= 10 ? `\x80k${'123456789;'[number - 1]}` : `\x80F${FUNCTION_KEY_CODES[number - 11]}`;
const FUNCTION_KEY_NUMBERS = Array.from({ length: 37 }, (_, index) => index + 1);
const KEYPAD_NAMES = 'kPlus kMinus kDivide kMultiply kEnter kPoint k0 k1 k2 k3 k4 k5 k6 k7 k8 k9';
const KEYPAD_CODES = '6789ABCDEFGHIJKL';
const KEYPAD_CHARS = '+-/*\r.0123456789';

/** The character that a keypad key acts as, where it is one. */
export function keypadChar(key: Bytes): Bytes | undefined {
  return key[1] === 'K' ? KEYPAD_CHARS[KEYPAD_CODES.indexOf(key[2])] : undefined;
}

/** Where a key has several names, the first is the one that is shown. */
function namedKeys(): [string, Bytes][] {
  const run = (names: string, code: (index: number) => Bytes): [string, Bytes][] =>
    names.split(' ').map((name, index) => [name, code(index)]);
  const same = (key: Bytes, names: string): [string, Bytes][] => run(names, () => key);
  const own = 'Nul kDel kInsert kHome kEnd PageUp kPageUp PageDown kPageDown Help Undo SNR Plug Cmd ScriptCmd Ignore';
  const events = 'CursorHold FocusGained FocusLost PasteStart PasteEnd';
  // prettier-ignore
  return [
    ['Space', ' '], ['Tab', '\t'], ['Esc', '\x1b'], ['CSI', '\xc2\x9b'], ['Bar', '|'], ['Bslash', '\\'], ['lt', '<'],
    ...same('\n', 'NL NewLine LineFeed LF'), ...same('\r', 'CR Return Enter'), ...same(KEY.BS, 'BS BackSpace'),
    ...same(KEY.Del, 'Del Delete'), ...same(KEY.Insert, 'Insert Ins'),
    ...same(KEY.Up, 'Up xUp'), ...same(KEY.Down, 'Down xDown'), ...same(KEY.Left, 'Left xLeft'),
    ...same(KEY.Right, 'Right xRight'), ...same(KEY.Home, 'Home xHome zHome'), ...same(KEY.End, 'End xEnd zEnd'),
    ...`${own} ${events}`.split(' ').map((name): [string, Bytes] => [name, KEY[name as keyof typeof KEY]]),
    ...FUNCTION_KEY_NUMBERS.map((number): [string, Bytes] => [`F${number}`, functionKey(number)]),
    ...run('xF1 xF2 xF3 xF4', (index) => functionKey(index + 1)),
    ...run(KEYPAD_NAMES, (index) => `\x80K${KEYPAD_CODES[index]}`),
    ...run('Mouse NetMouse DecMouse UrxvtMouse SgrMouse SgrMouseRelease', (index) => `\x80${'\xfb\xf7\xf6\xee\xed\xec'[index]}X`),
    ...run('LeftMouse LeftDrag LeftRelease MiddleMouse MiddleDrag MiddleRelease', (index) => extra(0x2c + index)),
    ...run('RightMouse RightDrag RightRelease', (index) => extra(0x32 + index)),
    ...run('LeftMouseNM LeftReleaseNM', (index) => extra(0x45 + index)),
    ...run('ScrollWheelUp ScrollWheelDown ScrollWheelRight ScrollWheelLeft', (index) => extra(0x4b + index)),
    ...run('MouseDown MouseUp', (index) => extra(0x4b + index)),
    ...run('X1Mouse X1Drag X1Release X2Mouse X2Drag X2Release Drop', (index) => extra(0x59 + index)),
    ['xCSI', extra(0x51)], ['MouseMove', extra(0x64)],
  ];
}

/** A key that has a code of its own when it is held with a modifier. */
export interface HeldKey {
  readonly modifier: number;
  readonly plain: Bytes;
  readonly held: Bytes;
}

function heldKeys(): HeldKey[] {
  const named = (modifier: number, prefix: string, names: string): HeldKey[] =>
    names.split(' ').map((name) => {
      const [plain, held] = [name, prefix + name].map((key) => KEY[key as keyof typeof KEY]);
      return { modifier, plain, held };
    });
  const shifted = (plain: Bytes, held: Bytes): HeldKey => ({ modifier: Modifier.Shift, plain, held });
  return [
    ...named(Modifier.Shift, 'Shift', 'Tab Del Insert Up Down Left Right Home End'),
    ...named(Modifier.Ctrl, 'Ctrl', 'Left Right Home End'),
    shifted(KEY.Help, '\x80#1'),
    shifted(KEY.Undo, '\x80!3'),
    ...FUNCTION_KEY_NUMBERS.map((number) => shifted(functionKey(number), extra(5 + number))),
  ];
}

interface KeyNames {
  readonly byLowerName: Map<string, Bytes>;
  readonly byKey: Map<Bytes, string>;
  readonly held: HeldKey[];
}

let names: KeyNames | undefined;

export function keyNames(): KeyNames {
  if (names) return names;
  const rows = namedKeys();
  return (names = {
    byLowerName: new Map(rows.map(([name, key]) => [name.toLowerCase(), key])),
    byKey: new Map(rows.toReversed().map(([name, key]) => [key, name])),
    held: heldKeys(),
  });
}
