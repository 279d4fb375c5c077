import type { Bytes } from '../text/bytes.ts';

/** `other` is anything else with a name of its own: a start-up argument, a modeline, an autocommand. */
export type SourceKind = 'top' | 'script' | 'function' | 'other';

/** Where the running command came from, and what led there. */
export class SourceContext {
  /** From 1; 0 where there are no lines. */
  line = 0;
  /** The line of the script on which this function, autocommand or user command was defined. */
  definedAt = 0;
  /** That of `:scriptversion`. */
  version = 1;
  /** The range of the `:call` that is running here. A function with the `range` attribute handles it. */
  callRange: { readonly first: number; readonly last: number; handled: boolean } | undefined = undefined;

  constructor(
    readonly parent: SourceContext | undefined,
    readonly kind: SourceKind,
    readonly name: Bytes,
    /** The script that `s:` and `<SID>` refer to; 0 for none. */
    public scriptId: number,
  ) {}
}

/** The chain as errors show it, as in `script a.vim[3]..function F[1]..G`. `<stack>` has the last line too. */
export function describeContext(context: SourceContext, withLastLine = false): Bytes {
  let described = '';
  for (let link: SourceContext | undefined = named(context); link;) {
    const outer = named(link.parent);
    const prefix = link.kind !== (outer?.kind ?? 'script') && link.kind !== 'other' ? `${link.kind} ` : '';
    const hasLine = link.line > 0 && (withLastLine || link !== context);
    described = `${outer ? '..' : ''}${prefix}${link.name}${hasLine ? `[${link.line}]` : ''}${described}`;
    link = outer;
  }
  return described;
}

function named(context: SourceContext | undefined): SourceContext | undefined {
  while (context && !context.name) context = context.parent;
  return context;
}
