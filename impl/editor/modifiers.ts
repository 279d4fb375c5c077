import type { Bytes } from '../text/bytes.ts';

/** The words that may stand before an Ex command, by their full names. */
export interface Modifiers {
  readonly silent?: boolean;
  /** `:silent!` */
  readonly silentErrors?: boolean;
  readonly unsilent?: boolean;
  readonly verbose?: number;
  readonly sandbox?: boolean;
  readonly noautocmd?: boolean;
  readonly browse?: boolean;
  readonly confirm?: boolean;
  readonly hide?: boolean;
  readonly keepalt?: boolean;
  readonly keepjumps?: boolean;
  readonly keepmarks?: boolean;
  readonly keeppatterns?: boolean;
  readonly lockmarks?: boolean;
  readonly noswapfile?: boolean;
  readonly legacy?: boolean;
  readonly vertical?: boolean;
  readonly horizontal?: boolean;
  /** `:leftabove` counts as `aboveleft`, and `:rightbelow` as `belowright`. */
  readonly aboveleft?: boolean;
  readonly belowright?: boolean;
  readonly topleft?: boolean;
  readonly botright?: boolean;
  /** The number of the tab page after which a new one goes. */
  readonly tab?: number;
  readonly filter?: { readonly pattern: Bytes; readonly inverted: boolean };
}

export const NO_MODIFIERS: Modifiers = {};
