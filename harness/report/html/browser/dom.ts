// Every element of the pages is made here, and no string is ever parsed as markup.
import { visible } from '../../../text/visible.ts';

export type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

function append(parent: ParentNode, child: Child): void {
  if (typeof child === 'string') parent.append(visible(child));
  else if (child instanceof Node) parent.append(child);
  else if (child) for (const each of child) append(parent, each);
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : visible(String(value)));
  }
  append(made, children);
  return made;
}

/** Replaces what `parent` holds. The focus passes to the new element that has the `data-key` of the old. */
export function fill(parent: Element, ...children: Child[]): void {
  const key = parent.contains(document.activeElement) ? document.activeElement?.getAttribute('data-key') : undefined;
  parent.replaceChildren();
  append(parent, children);
  if (key) parent.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

/** A sentence in which backticks mark code. */
export const prose = (text: string): Child =>
  text
    .replace(/\s*\n\s*/g, ' ')
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? element('code', {}, part) : part));

/** A list of labelled values, without those that are missing. */
export const fields = (rows: readonly (readonly [string, Child])[]): HTMLElement =>
  element(
    'dl',
    { class: 'fields' },
    rows.map(([label, value]) => !!value && [element('dt', {}, label), element('dd', {}, value)]),
  );

export const labelled = (label: string, control: HTMLElement, hint?: string): HTMLElement =>
  element('label', {}, element('span', {}, label, hint && element('small', {}, ` ${hint}`)), control);

export const embedded = (id: string): string => document.getElementById(id)?.textContent ?? '';
