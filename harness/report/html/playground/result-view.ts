import type { Field } from '../../../targets/target.ts';
import { fieldLines } from '../../field-lines.ts';
import { codeBlock } from '../browser/code.ts';
import { type Child, element, fields } from '../browser/dom.ts';
import type { Session } from './session.ts';

const MODE_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^no/, 'Operator-pending'],
  [/^n/, 'Normal'],
  [/^[vV\x16]/, 'Visual'],
  [/^[sS\x13]/, 'Select'],
  [/^i/, 'Insert'],
  [/^R/, 'Replace'],
  [/^c/, 'Command-line'],
];
const UNFINISHED = 'A command is waiting for more keys. When a case is run, it is ended there, as by <Esc>.';

export const problem = (text: string): Child => element('p', { class: 'problem', role: 'alert' }, text);

export function resultView({ observation, unsupported, stopped }: Session): Child {
  const { text = [], cursor, mode = '' } = observation;
  const block = (field: Field): Child => {
    const lines = fieldLines(field, observation);
    return lines.length > 0 && codeBlock(lines);
  };
  const modeName = MODE_NAMES.find(([pattern]) => pattern.test(mode))?.[1];
  const rows = fields([
    ['text', codeBlock(text, cursor)],
    ['cursor', block('cursor')],
    ['mode', codeBlock([modeName ? `${modeName} (${mode})` : mode])],
    ['selection', block('selection')],
    ['errors', block('errors')],
    ['messages', block('output')],
    ['eval', block('eval')],
    ['registers', block('registers')],
    ['exit', block('exit')],
  ]);
  return [
    stopped !== undefined && problem(`Stopped: ${stopped}`),
    unsupported.length > 0 && problem(`Not supported here: ${unsupported.join(', ')}`),
    rows,
    /^(n[oi]|[iRc])/.test(mode) && element('p', { class: 'aside' }, UNFINISHED),
  ];
}
