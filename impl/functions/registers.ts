import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import {
  isRegisterName,
  isSpecialRegister,
  joinRegister,
  readRegister,
  registerState,
  registerType,
  setRegisterLines,
  setRegisterText,
  storedName,
  type Register,
  type RegisterShape,
} from '../editor/registers.ts';
import { vimVariable } from '../editor/vim-variables.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { toBoolean, toText } from '../values/convert.ts';
import { Dict, FALSE, List, TRUE, type Value } from '../values/value.ts';
import { emptyString } from './arguments.ts';

const SHAPE = /([vc])|([Vl])|[b\x16](\d*)/g;

function nameArgument(vim: Editor, value: Value | undefined): Bytes {
  const name = toText(value ?? vimVariable(vim, 'register')).charAt(0);
  return name === '' || name === '@' ? '"' : name;
}

function contentsOf(vim: Editor, name: Bytes, evaluates: boolean): Register | undefined {
  if (name !== '=' || evaluates) return isRegisterName(name) ? readRegister(vim, name) : undefined;
  return { lines: [registerState(vim).expression ?? ''], kind: 'chars', width: 0 };
}

function typeOfRegister(vim: Editor, name: Bytes): Bytes {
  if (isSpecialRegister(name)) return 'v';
  const register = contentsOf(vim, name, false);
  return register ? registerType(register) : '';
}

/** The last kind that the letters name. */
function readShape(letters: Bytes): RegisterShape | undefined {
  const match = [...letters.matchAll(SHAPE)].pop();
  if (!match) return undefined;
  return {
    kind: match[1] ? 'chars' : match[2] ? 'lines' : 'block',
    width: match[3] ? Number(match[3]) || undefined : undefined,
  };
}

function shapeOfInfo(info: Dict): RegisterShape | undefined {
  const type = info.get('regtype');
  if (type === undefined) return undefined;
  return /^([vcVl]|[b\x16]\d*)$/.test(toText(type)) ? readShape(toText(type)) : fail('475b', 'value');
}

function write(vim: Editor, name: Bytes, value: Value | undefined, append: boolean, shape: RegisterShape): void {
  if (value instanceof List)
    attempt(vim, undefined, () => setRegisterLines(vim, name, value.items.map(toText), append, shape));
  else if (value !== undefined) attempt(vim, undefined, setRegisterText, vim, name, toText(value), append, shape);
}

function setreg(vim: Editor, nameValue: Value, value: Value, options: Value = ''): number {
  const name = nameArgument(vim, nameValue);
  const info = value instanceof Dict ? value : undefined;
  if (info?.size === 0) {
    write(vim, name, new List(), false, {});
    return 1;
  }
  const given = info && shapeOfInfo(info);
  const letters = toText(options);
  const contents = info ? info.get('regcontents') : value;
  const pointsTo = name === '"' ? toText(info?.get('points_to') ?? '').charAt(0) : '';
  const isUnnamed = name !== '"' && toBoolean(info?.get('isunnamed') ?? 0);
  const target = pointsTo || name;
  write(vim, target, contents, /a/i.test(letters), readShape(letters) ?? given ?? {});
  if (pointsTo !== '' || isUnnamed) registerState(vim).unnamed = storedName(vim, target, true);
  return 0;
}

export const registerFunctions: FunctionTable = {
  getreg: {
    args: [0, 3],
    run(vim, name, asSource = 0, asList = 0) {
      const wantsList = toBoolean(asList);
      const register = contentsOf(vim, nameArgument(vim, name), !toBoolean(asSource));
      if (wantsList) return new List(register?.lines.slice());
      return register ? joinRegister(register) : '';
    },
  },
  getregtype: { args: [0, 1], onError: emptyString, run: (vim, name) => typeOfRegister(vim, nameArgument(vim, name)) },
  getreginfo: {
    args: [0, 1],
    run(vim, value) {
      const name = nameArgument(vim, value);
      const register = contentsOf(vim, name, false);
      if (!register) return new Dict();
      const unnamed = registerState(vim).unnamed ?? '"';
      const link: Record<string, Value> =
        name === '"' ? { points_to: unnamed } : { isunnamed: name === unnamed ? TRUE : FALSE };
      return Dict.of({ regcontents: new List(register.lines.slice()), regtype: registerType(register), ...link });
    },
  },
  setreg: { args: [2, 3], base: 2, onError: () => 1, run: setreg },
};
