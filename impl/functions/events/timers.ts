import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { defineState } from '../../editor/feature-state.ts';
import { fail } from '../../errors/errors.ts';
import type { FunctionTable } from '../../script/function-table.ts';
import { Dict, isNumber, Funcref, List, type Value } from '../../values/value.ts';
import { emptyList, lenientFlag, lenientIndex, minusOne, refuseInSandbox } from '../arguments.ts';
import { requireNonNullDict, requireNumber } from '../arguments.ts';
import { callbackOf, invoke } from './callbacks.ts';

interface Timer {
  readonly id: number;
  readonly interval: number;
  readonly callback: Funcref;
  due: number;
  /** How often it fires after the next time; negative for ever. */
  repeats: number;
  paused: boolean;
  firing: boolean;
  failures: number;
}

const MAX_FAILURES = 3;

const timerState = defineState(() => ({ byId: new Map<number, Timer>(), lastId: 0 }));
const newestFirst = (vim: Editor): Timer[] => [...timerState(vim).byId.values()].reverse();
export const hasTimers = (vim: Editor): boolean => timerState(vim).byId.size > 0;
const isWaiting = ({ paused, firing }: Timer): boolean => !paused && !firing;

/** The callback stands apart from the script that waits: it is outside its `:try`, and its errors do not stop it. */
function fire(vim: Editor, timer: Timer): void {
  const { flow } = vim;
  const { failed, tryDepth, errorCount, loudErrorCount, observer } = flow;
  let hadError = false;
  Object.assign(flow, { failed: false, tryDepth: 0, observer: () => (hadError ||= flow.silenced === 0) });
  timer.firing = true;
  try {
    if (timer.callback.name !== '') invoke(vim, timer.callback, [timer.id]);
    if (hadError) timer.failures++;
  } finally {
    timer.firing = false;
    Object.assign(flow, {
      failed,
      tryDepth,
      errorCount,
      loudErrorCount,
      observer,
      exception: undefined,
      halted: false,
      neverThrows: false,
    });
    flow.updateAborting();
  }
  if (timer.repeats === 0 || timer.failures >= MAX_FAILURES) timerState(vim).byId.delete(timer.id);
  else if (timer.repeats > 0) timer.repeats--;
  timer.due = vim.host.clock.now() + timer.interval;
}

/** Fires the timers that are due, and gives the milliseconds until the next. */
export function serveTimers(vim: Editor): number {
  const { byId } = timerState(vim);
  const now = vim.host.clock.now();
  for (const timer of newestFirst(vim)) {
    if (vim.flow.aborting) break;
    if (byId.has(timer.id) && isWaiting(timer) && timer.due - now <= 1) fire(vim, timer);
  }
  const next = newestFirst(vim).reduce(
    (soonest, timer) => (isWaiting(timer) ? Math.min(soonest, timer.due) : soonest),
    Infinity,
  );
  return Math.max(1, next - vim.host.clock.now());
}

function start(vim: Editor, time: Value, handler: Value, options?: Value): number {
  refuseInSandbox(vim);
  const interval = lenientIndex(vim, time);
  const times = options === undefined ? 0 : lenientIndex(vim, requireNonNullDict(options, 3).get('repeat') ?? 0);
  const callback = attempt(vim, null, callbackOf, vim, handler);
  if (callback === null || callback?.name === '') return -1;
  const state = timerState(vim);
  const id = ++state.lastId;
  const [due, repeats] = [vim.host.clock.now() + interval, times && times - 1];
  state.byId.set(id, {
    id,
    interval,
    callback: callback ?? new Funcref(''),
    due,
    repeats,
    paused: false,
    firing: false,
    failures: 0,
  });
  return id;
}

function describe(vim: Editor, { id, interval, due, repeats, firing, paused, callback }: Timer): Dict {
  const remaining = Math.ceil(due - vim.host.clock.now()) || 0;
  const repeat = repeats < 0 ? -1 : repeats + (firing ? 0 : 1);
  return Dict.of({ id, time: interval, remaining, repeat, paused: Number(paused), callback });
}

export const timerFunctions: FunctionTable = {
  timer_start: { args: [2, 3], onError: minusOne, run: start },
  timer_stop: { args: [1, 1], run: (vim, id) => void timerState(vim).byId.delete(Number(requireNumber(id, 1))) },
  timer_stopall: { args: [0, 0], base: 0, run: (vim) => timerState(vim).byId.clear() },
  timer_pause: {
    args: [2, 2],
    run(vim, id, pause) {
      if (!isNumber(id)) fail(39);
      const paused = lenientFlag(vim, pause);
      const timer = timerState(vim).byId.get(Number(id));
      if (timer) timer.paused = paused;
    },
  },
  timer_info: {
    args: [0, 1],
    onError: emptyList,
    run(vim, id?: Value) {
      const wanted = id === undefined ? undefined : requireNumber(id, 1);
      const timers = newestFirst(vim).filter((timer) => wanted === undefined || timer.id === wanted);
      return new List(timers.map((timer) => describe(vim, timer)));
    },
  },
};
