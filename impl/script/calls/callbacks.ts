// Calling one function many times over, as `map()` and `sort()` do.
import type { Editor } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { fail } from '../../errors/errors.ts';
import { toText } from '../../values/convert.ts';
import { Funcref, type Dict, type Value } from '../../values/value.ts';
import { giveUpFrameless, type FramelessForm } from '../compiler/frameless.ts';
import { knownDefinition, runFuncref } from './dispatch.ts';
import { framelessDepth } from './run-function.ts';
import type { UserFunction } from './user-function.ts';

/** `callee` is a Funcref or a name. `undefined` after a failure, which has been reported. */
export function callValue(vim: Editor, callee: Value, args: Value[], self?: Dict): Value | undefined {
  try {
    const funcref = callee instanceof Funcref ? callee : new Funcref(toText(callee) || fail(129));
    return runFuncref(vim, funcref, args, self, undefined, false);
  } catch (thrown) {
    reportCaught(vim, thrown);
    return undefined;
  }
}

/** As `callValue`, for two arguments. Between its calls no other script may run. */
export class Callback {
  /** While it runs with no frame it changes nothing, so what allowed the last call allows the next. */
  private form: FramelessForm | undefined = undefined;
  private definition: UserFunction | undefined = undefined;
  private depth = 0;

  constructor(
    private readonly vim: Editor,
    private readonly funcref: Funcref,
    private readonly self: Dict | undefined,
  ) {}

  call(first: Value, second: Value): Value | undefined {
    const { vim, form } = this;
    const { flow, budget } = vim;
    if (form === undefined || flow.failed) return this.callInFull(first, second);
    if (--budget.fuel < 0) budget.refuel();
    flow.isTentative = true;
    try {
      const result = form.run(vim, this.definition!, this.self, this.depth, undefined, first, second);
      flow.isTentative = false;
      return result;
    } catch (thrown) {
      giveUpFrameless(vim, this.definition!, thrown);
      return this.callInFull(first, second);
    }
  }

  private callInFull(first: Value, second: Value): Value | undefined {
    const { vim, funcref, self } = this;
    const result = callValue(vim, funcref, [first, second], self);
    const definition = (this.definition = knownDefinition(funcref, vim.context.scriptId));
    const form = definition?.code.frameless;
    const isPlain = form && !form.needsArguments && !funcref.binding?.self && !funcref.binding?.args.length;
    this.depth = isPlain ? framelessDepth(vim, definition, 2, self) : 0;
    this.form = this.depth > 0 ? form : undefined;
    return result;
  }
}
