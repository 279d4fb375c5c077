// All that a page shows follows from the fragment of its URL, so any view can be shared.

const NAMES = ['q', 'verdict', 'target', 'feature', 'page', 'case', 'play'] as const;

/** `play` is `{}` or the JSON of what was edited in the playground. A part that is not set is empty. */
export type Address = Readonly<Record<(typeof NAMES)[number], string>>;

export function currentAddress(): Address {
  const parts = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(NAMES.map((name) => [name, parts.get(name) ?? ''])) as Address;
}

export function linkTo(address: Partial<Address>): string {
  const parts = NAMES.flatMap((name) => (address[name] ? [[name, address[name]]] : []));
  return `#${new URLSearchParams(parts).toString().replaceAll('%2F', '/')}`;
}

/** For a change that Back should not undo, such as a typed letter. It fires no `hashchange`. */
export function amendAddress(change: Partial<Address>): void {
  history.replaceState(null, '', linkTo({ ...currentAddress(), ...change }));
}
