// Vim's `<>` notation (`:help key-notation`), taken apart for adapters, which then need no parser of their own.

const FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => `F${index + 1}`);
const NAMES = 'Nul BS Tab NL CR Esc Del Up Down Left Right Help Undo Insert Home End PageUp PageDown'.split(' ');
const SPELLINGS = new Map<string, string>([
  ...[...NAMES, ...FUNCTION_KEYS].map((name): [string, string] => [name.toLowerCase(), name]),
  ...Object.entries({ return: 'CR', enter: 'CR', backspace: 'BS', delete: 'Del', ins: 'Insert', lf: 'NL' }),
  ...Object.entries({ newline: 'NL', linefeed: 'NL', space: ' ', lt: '<', bar: '|', bslash: '\\' }),
]);
const CONTROL_NAMES: Readonly<Record<number, string>> = { 0: 'Nul', 9: 'Tab', 10: 'NL', 13: 'CR', 27: 'Esc' };

function characterKey(character: string): string {
  const code = character.charCodeAt(0);
  return code >= 32 ? character : `<${CONTROL_NAMES[code] ?? `C-${String.fromCharCode(code + 64).toLowerCase()}`}>`;
}

function namedKey(modifiers: string, name: string): string | undefined {
  const key = [...name].length === 1 && modifiers ? name : SPELLINGS.get(name.toLowerCase());
  if (key === undefined) return undefined;
  if (!modifiers) return key.length === 1 ? key : `<${key}>`;
  const prefix = modifiers.toUpperCase().replace('A-', 'M-');
  return `<${prefix}${key === ' ' ? 'Space' : prefix === 'C-' && key.length === 1 ? key.toLowerCase() : key}>`;
}

/** One item for each key: a character, or a name in one spelling, such as `<Esc>`, `<C-w>` or `<S-Left>`. */
export function splitKeys(keys: string): string[] {
  const typed: string[] = [];
  const named = /<((?:[SCMAD]-)*)([a-z]\w+|.)>/iuy;
  for (let at = 0; at < keys.length;) {
    named.lastIndex = at;
    const match = named.exec(keys);
    const key = match && namedKey(match[1], match[2]);
    const source = key ? match[0] : String.fromCodePoint(keys.codePointAt(at) ?? 0);
    typed.push(key || characterKey(source));
    at += source.length;
  }
  return typed;
}
