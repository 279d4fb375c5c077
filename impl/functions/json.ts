import type { Editor } from '../editor/editor.ts';
import { report, reportText } from '../editor/error-flow.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Value } from '../values/value.ts';
import { emptyString, lenientText } from './arguments.ts';
import { decodeJson } from './json-decoding.ts';
import { encodeJson } from './json-encoding.ts';

export const jsonText = (vim: Editor, value: Value, js: boolean): Bytes =>
  encodeJson(value, js, (length) =>
    length > vim.budget.maxBytes ? vim.budget.checkBytes(length) : vim.budget.spend(1000),
  );

const encoding = (js: boolean): FunctionRow => ({
  args: [1, 1],
  onError: emptyString,
  run: (vim, value) => jsonText(vim, value, js),
});

const decoding = (js: boolean): FunctionRow => ({
  args: [1, 1],
  run(vim, source) {
    const text = lenientText(vim, source);
    const { outcome, value, end, errors } = decodeJson(text, js, (count) => vim.budget.checkItems(count));
    for (const error of errors) reportText(vim, error);
    if (outcome === 'partial') report(vim, 491, text);
    else if (outcome === 'whole' && end < text.length) report(vim, '488b', text.slice(end));
    if (js && (outcome !== 'whole' || end < text.length)) report(vim, 474);
    return value;
  },
});

export const jsonFunctions: FunctionTable = {
  json_encode: encoding(false),
  js_encode: encoding(true),
  json_decode: decoding(false),
  js_decode: decoding(true),
};
