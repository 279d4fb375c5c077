// Short ways to write many choices of one shape.

/** The choices in a text, which white space separates. */
export function spaced(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** The choices in a text, one a line, with `↵` for a line break. */
export function lined(text: string): string[] {
  return text
    .trim()
    .split(/\n\s*/)
    .map((line) => line.replaceAll('↵', '\n'));
}

export const raw = String.raw;

const argumentOf = (token: string): string => (/^[a-z]+$/i.test(token) ? `«${token}»` : token);

function argumentList(tokens: readonly string[], separator: string): string {
  const optional = tokens.indexOf('?');
  const needed = optional < 0 ? tokens : tokens.slice(0, optional);
  const head = needed.length ? separator + needed.map(argumentOf).join(', ') : '';
  if (optional < 0 || optional === tokens.length - 1) return head;
  const [first, ...others] = tokens.slice(optional + 1);
  return `${head}«¦2.5×${argumentList([first, '?', ...others], needed.length ? ', ' : separator)}»`;
}

function call(name: string, signature: readonly string[]): string {
  const tokens = signature.map((token) => token.replace(/^\^/, ''));
  const plain = `${name}(${argumentList(tokens, '')})`;
  const base = Math.max(
    0,
    signature.findIndex((token) => token.startsWith('^')),
  );
  // More arguments make more ways to go wrong.
  const head = `${Math.max(1, tokens.length)}×⟦${name}()⟧`;
  if (tokens.length === 0 || tokens[base] === '?') return head + plain;
  const method = `(${argumentOf(tokens[base])})->${name}(${argumentList(tokens.toSpliced(base, 1), '')})`;
  return `${head}«7×${plain}¦${method}»`;
}

/**
 * Calls from signatures such as `min,max list ? flag`, which a semicolon or line break separates. Each argument is a
 * rule's name or a text. Those after `?` are optional, and `^` marks the base of a method where it is not the first.
 */
export function calls(signatures: string): string[] {
  return signatures
    .trim()
    .split(/;\s|\n/)
    .flatMap((signature) => {
      const [names, ...tokens] = spaced(signature);
      return names.split(',').map((name) => call(name, tokens));
    });
}

/**
 * Ex commands from lines such as `«range» d[elete],y[ank] → « a¦»`: what goes before the name, the names, and after the
 * arrow what follows the name directly.
 */
export function commands(text: string): string[] {
  return lined(text).flatMap((line) => {
    const [, weight = '', before = '', names, after = ''] = /^([\d.]+×)?(?:([^→]*) )?([^ →]+)(?: →(.*))?$/s.exec(line)!;
    return names.split(',').map((name) => {
      const [short, rest] = name.split(/[[\]]/);
      return `${weight}⟦:${short}${rest ?? ''}⟧${before}${short}${rest ? `«¦${rest}»` : ''}${after}`;
    });
  });
}

const SPELLED: Readonly<Record<string, string>> = { star: '*', bar: '|', quote: '"' };

/** The keys that a help tag such as `v_g_CTRL-A` names. */
function keysOfTag(tag: string): string {
  return tag
    .replace(/^(?:v_b|[vico])_(?=.)/, '')
    .replace(/_?CTRL-(.)(?:_(?=.))?/g, '<C-$1>')
    .replace(/star|bar|quote/, (word) => SPELLED[word])
    .replace(/<(?![A-Z])/g, '<lt>');
}

/** Keys from their help tags, each followed by `after`. */
export function keys(tags: string, after = ''): string[] {
  return spaced(tags).map((entry) => {
    const [, weight = '', tag] = /^([\d.]+×)?(.*)$/.exec(entry)!;
    return `${weight}⟦${tag}⟧${keysOfTag(tag)}${after}`;
  });
}

/** Puts the same marks of help tags on each choice. */
export function using(marks: string, choices: readonly string[]): string[] {
  return choices.map((choice) => choice + marks);
}
