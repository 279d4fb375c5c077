import { pretendedTime } from '../../editor/clock.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';

import type { FunctionTable } from '../../script/function-table.ts';
import { toIndex } from '../../values/convert.ts';
import { Float, List, type Value } from '../../values/value.ts';
import { lenientIndex, lenientText } from '../arguments.ts';
import { formatTime } from './formatting.ts';
import { parseTime } from './parsing.ts';
import { localZone } from './zones.ts';

type Span = [seconds: number, microseconds: number];

const MILLION = 1e6;

const realSeconds = (vim: Editor): number => Math.floor(vim.host.clock.now() / 1000);

function now(vim: Editor): Span {
  const microseconds = Math.floor(vim.host.clock.now() * 1000);
  return [Math.floor(microseconds / MILLION), microseconds % MILLION];
}

function spanOf(vim: Editor, value: Value): Span | undefined {
  if (!(value instanceof List) || value.items.length !== 2) return undefined;
  const parts = value.items.map((part) => attempt(vim, undefined, toIndex, part));
  return parts.includes(undefined) ? undefined : (parts as Span);
}

function relativeTime(vim: Editor, start?: Value, end?: Value): List {
  if (start === undefined) return new List(now(vim));
  const from = spanOf(vim, start);
  const to = from && (end === undefined ? now(vim) : spanOf(vim, end));
  if (!from || !to) return new List();
  const borrowed = to[1] < from[1] ? 1 : 0;
  return new List([to[0] - from[0] - borrowed, to[1] - from[1] + borrowed * MILLION]);
}

export const timeFunctions: FunctionTable = {
  localtime: { args: [0, 0], base: 0, run: realSeconds },
  strftime: {
    args: [1, 2],
    run(vim, format, time?: Value) {
      const text = lenientText(vim, format);
      return formatTime(text, time === undefined ? realSeconds(vim) : lenientIndex(vim, time), localZone(vim));
    },
  },
  strptime: {
    args: [2, 2],
    run(vim, format, text) {
      const time = parseTime(lenientText(vim, format), lenientText(vim, text), localZone(vim));
      return time === undefined || time === -1 ? 0 : time;
    },
  },
  reltime: { args: [0, 2], run: relativeTime },
  reltimefloat: {
    args: [1, 1],

    run(vim, time) {
      const [seconds, microseconds] = spanOf(vim, time) ?? [0, 0];
      return new Float(seconds + microseconds / MILLION);
    },
  },
  reltimestr: {
    args: [1, 1],

    run(vim, time) {
      const span = spanOf(vim, time);
      const fraction = (n: number): string => (n < 0 ? `-${String(-n).padStart(5, '0')}` : String(n).padStart(6, '0'));
      return span ? `${String(span[0]).padStart(3)}.${fraction(span[1])}` : '';
    },
  },
  test_settime: { args: [1, 1], run: (vim, time) => void (pretendedTime(vim).seconds = lenientIndex(vim, time)) },
};
