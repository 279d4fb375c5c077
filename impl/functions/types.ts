import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { definitionOf } from '../script/calls/funcrefs.ts';
import { tablesOf } from '../script/services.ts';
import { represent } from '../values/format.ts';
import { Dict, Funcref, List, typeOf, type Value } from '../values/value.ts';
import { RESULT_TYPES } from './result-types.ts';

const NAMES = ['number', 'string', 'func', 'list', 'dict', 'float', 'bool', 'special', 'job', 'channel', 'blob'];
const MAX_DEPTH = 1000;

/** A type of Vim9 script. `inner` is that of a container's items, or of a function's result. */
interface Shape {
  readonly name: string;
  readonly inner?: Shape;
  /** Those of a function; `undefined` for any number. */
  readonly parameters?: readonly Shape[];
}

const ANY: Shape = { name: 'any' };
const UNKNOWN: Shape = { name: 'unknown' };

function nameOf({ name, inner, parameters }: Shape): string {
  if (!inner) return name;
  if (name !== 'func') return `${name}<${nameOf(inner)}>`;
  return `func(${parameters?.map(nameOf).join(', ') ?? '...'})${inner.name && `: ${nameOf(inner)}`}`;
}

function common(a: Shape, b: Shape): Shape {
  if (a === b || b === UNKNOWN) return a;
  if (a === UNKNOWN) return b;
  if (a.name !== b.name) return ANY;
  if (!a.inner || !b.inner) return a.inner ? b : a;
  const alike = a.parameters?.length === b.parameters?.length;
  const parameters = alike ? a.parameters?.map((shape, at) => common(shape, b.parameters![at])) : undefined;
  return { name: a.name, inner: common(a.inner, b.inner), parameters };
}

/** Legacy functions have no types. Only the parameters of a lambda are counted. */
function functionShape(vim: Editor, funcref: Funcref): Shape {
  const row = tablesOf(vim).functions.get(funcref.name);
  if (row && funcref.binding) return { name: 'func' };
  if (row) {
    const parameters = Array.from({ length: row.args[1] }, (_, at) => ({
      name: `${at < row.args[0] ? '' : '?'}[unknown]`,
    }));
    const result = Object.keys(RESULT_TYPES).find((type) => RESULT_TYPES[type].split(/\s+/).includes(funcref.name));
    return { name: 'func', inner: { name: result ?? 'number' }, parameters };
  }
  const code = definitionOf(vim, funcref)?.code;
  if (!code?.isLambda) return { name: 'func', inner: funcref.name === '' ? UNKNOWN : ANY };
  const { parameters } = code.signature;
  return { name: 'func', inner: UNKNOWN, parameters: parameters.length > 0 ? parameters.map(() => ANY) : undefined };
}

function shapeOf(vim: Editor, value: Value, seen: Set<Value>, depth: number): Shape {
  if (value instanceof Funcref) return functionShape(vim, value);
  const name = NAMES[typeOf(value)];
  if (!(value instanceof List || value instanceof Dict)) return { name };
  const items = value instanceof List ? value.items : value.entries().map((entry) => entry.value);
  if (items.length === 0) return { name, inner: UNKNOWN };
  if (seen.has(value) || depth > MAX_DEPTH) return { name, inner: ANY };
  seen.add(value);
  return { name, inner: items.map((item) => shapeOf(vim, item, seen, depth + 1)).reduce(common) };
}

export const typeFunctions: FunctionTable = {
  type: { args: [1, 1], run: (_vim, value) => typeOf(value) },
  typename: { args: [1, 1], run: (vim, value) => nameOf(shapeOf(vim, value, new Set(), 0)) },
  string: {
    args: [1, 1],
    run(vim, value) {
      const text = represent(value, () => report(vim, 724));
      vim.budget.checkBytes(text.length);
      return text;
    },
  },
};
