import type { Editor } from '../../editor/editor.ts';
import { isFilteredOut } from '../../editor/message-filter.ts';
import { put, putRaw, startMessage } from '../../editor/messages.ts';
import { matchesText } from '../../editor/patterns.ts';
import { lastSetMessage } from '../../editor/scripts.ts';
import type { Bytes } from '../../text/bytes.ts';
import { displayWidth } from '../../text/width.ts';
import { Dict } from '../../values/value.ts';
import { userFunctions } from '../calls/registry.ts';
import type { UserFunction } from '../calls/user-function.ts';
import { SNR_KEY } from '../variables/name.ts';

function showHeader(vim: Editor, { name, code, scriptId, definedAt }: UserFunction, indent: Bytes): void {
  const { signature } = code;
  const required = signature.parameters.length - signature.defaults.length;
  const parameters = signature.parameters.map((parameter, index) => {
    const value = signature.defaults[index - required];
    return value ? `${parameter} = ${value.text.slice(value.start, value.end).trimEnd()}` : parameter;
  });
  const attributes = (['abort', 'range', 'dict', 'closure'] as const).filter((attribute) => signature[attribute]);
  startMessage(vim);
  putRaw(vim, `${indent}function ${name}(${[...parameters, ...(signature.takesMore ? ['...'] : [])].join(', ')})`);
  putRaw(vim, attributes.map((attribute) => ` ${attribute}`).join(''));
  if (vim.options.verbose > 0) lastSetMessage(vim, scriptId, definedAt);
}

/** They come in the order of a Dictionary that has their names, with `<SNR>` as the key code that it is to Vim. */
export function listFunctions(vim: Editor, pattern: Bytes | undefined): void {
  const definitions = userFunctions(vim);
  const order = new Dict();
  definitions.forEach(({ name }, index) => order.set(name.replace('<SNR>', SNR_KEY), index));
  for (const { value } of order.entries()) {
    const definition = definitions[value as number];
    const isWanted =
      pattern === undefined
        ? !isFilteredOut(vim, definition.name)
        : matchesText(vim, pattern, definition.name, vim.options.ignorecase);
    if (isWanted) showHeader(vim, definition, '');
  }
}

function withoutTabs(text: Bytes): Bytes {
  return text.split('\t').reduce((shown, piece) => shown + ' '.repeat(8 - (displayWidth(shown, 8) % 8)) + piece);
}

export function showFunction(vim: Editor, definition: UserFunction): void {
  showHeader(vim, definition, '   ');
  for (const { text, number } of definition.code.body.lines) {
    putRaw(vim, `\n${String(number).padEnd(3)}`);
    put(vim, withoutTabs(text) || ' ');
  }
  putRaw(vim, '\n   endfunction');
}
