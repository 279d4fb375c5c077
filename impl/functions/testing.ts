// The functions of `:help test-functions-details` that mean something outside Vim's own C code.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { findOption } from '../editor/options/access.ts';
import { vimVariable } from '../editor/vim-variables.ts';
import { fail } from '../errors/errors.ts';
import { keyStream, typeKeys } from '../modes/key-stream.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { toText } from '../values/convert.ts';
import { Blob, Dict, Funcref, List, type Value } from '../values/value.ts';
import { lenientText, requireNumber, requireString } from './arguments.ts';
import { NO_CHANNEL, NO_JOB } from './events/handles.ts';

const constant = (make: () => Value): FunctionRow => ({ args: [0, 0], base: 0, run: make });
const nulled = (container: List | Dict | Blob): Value => Object.assign(container, { isNull: true });

/** All but `starting` and `char_avail` change how Vim draws or times things. */
const OVERRIDES =
  'ALL alloc_lines autoload char_avail nfa_fail no_query_mouse no_wait_return redraw redraw_flag starting term_props ui_delay uptime vterm_title';

const overridden = defineState(() => ({ starting: undefined as boolean | undefined }));

function override(vim: Editor, name: Value, value: Value): void {
  const [what, on] = [requireString(name, 1), requireNumber(value, 2) !== 0];
  if (!OVERRIDES.split(' ').includes(what)) fail(475, what);
  if (what === 'char_avail' || what === 'ALL') keyStream(vim).seemsIdle = on && what !== 'ALL';
  if (what !== 'starting' && what !== 'ALL') return;
  const state = overridden(vim);
  const before = state.starting ?? vim.starting;
  [vim.starting, state.starting] = on && what === 'starting' ? [false, before] : [before, undefined];
}

export const testingFunctions: FunctionTable = {
  test_null_blob: constant(() => nulled(new Blob())),
  test_null_list: constant(() => nulled(new List())),
  test_null_dict: constant(() => nulled(new Dict())),
  test_null_string: constant(() => ''),
  test_null_function: constant(() => new Funcref('')),
  test_null_partial: constant(() => new Funcref('', undefined, { args: [], self: undefined, automatic: false })),
  test_null_job: constant(() => NO_JOB),
  test_null_channel: constant(() => NO_CHANNEL),
  test_override: { args: [2, 2], base: 2, run: override },
  test_option_not_set: {
    args: [1, 1],
    noEffect: true,
    run: (vim, name) => (findOption(lenientText(vim, name)) ? 0 : fail(475, lenientText(vim, name))),
  },
  test_ignore_error: {
    args: [1, 1],
    run({ flow }, part) {
      const text = requireString(part, 1);
      flow.ignored = text === 'RESET' ? [] : [...flow.ignored, text];
    },
  },
  test_feedinput: { args: [1, 1], run: (vim, keys) => typeKeys(vim, toText(keys)) },

  test_garbagecollect_soon: { args: [0, 0], base: 0, noEffect: true, run: () => 0 },
  test_garbagecollect_now: {
    args: [0, 0],
    base: 0,
    noEffect: true,
    run: (vim) => (vimVariable(vim, 'testing') ? 0 : fail(1142)),
  },
};
