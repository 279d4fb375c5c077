import { compareIgnoringCase } from '../text/case.ts';
import { Blob, Dict, Float, Funcref, List, type Value } from './value.ts';

const MAX_DEPTH = 1000;
/** Containers that share their parts can hold exponentially many pairs, so past this count pairs are remembered. */
const UNREMEMBERED_PAIRS = 100_000;

/** Containers that hold themselves count as equal at some depth, which shrinks each time that it is reached. */
class Comparison {
  private depth = 0;
  private limit = MAX_DEPTH;
  private pairs = 0;
  private met: Map<Value, Set<Value>> | undefined = undefined;

  constructor(private readonly ignoreCase: boolean) {}

  equal(a: Value, b: Value): boolean {
    if (this.depth >= this.limit) {
      this.limit--;
      return true;
    }
    if (typeof a !== 'object' || typeof b !== 'object' || a instanceof Float)
      return equalScalars(a, b, this.ignoreCase);
    if (a === b || (++this.pairs > UNREMEMBERED_PAIRS && this.hasMet(a, b))) return true;
    this.depth++;
    const same = this.equalContents(a, b);
    this.depth--;
    return same;
  }

  /** A pair that was met before is equal, or else the comparison has ended already. */
  private hasMet(a: Value, b: Value): boolean {
    const partners = (this.met ??= new Map()).get(a) ?? new Set();
    this.met.set(a, partners);
    return partners.size === partners.add(b).size;
  }

  private equalItems(a: readonly Value[], b: readonly Value[]): boolean {
    if (a.length !== b.length) return false;
    for (let at = 0; at < a.length; at++) if (!this.equal(a[at], b[at])) return false;
    return true;
  }

  private equalContents(a: Value, b: Value): boolean {
    if (a instanceof List) return b instanceof List && this.equalItems(a.items, b.items);
    if (a instanceof Blob) return b instanceof Blob && this.equalItems(a.bytes, b.bytes);
    if (a instanceof Dict) {
      if (!(b instanceof Dict) || a.size !== b.size) return false;
      for (const { key, value } of a.unordered()) {
        const other = b.get(key);
        if (other === undefined || !this.equal(value, other)) return false;
      }
      return true;
    }
    if (!(a instanceof Funcref && b instanceof Funcref) || a.name !== b.name) return false;
    if (a.name === '') return !a.binding === !b.binding;
    const [selfA, selfB] = [a.binding?.self, b.binding?.self];
    if (selfA && selfB ? !this.equal(selfA, selfB) : selfA !== selfB) return false;
    return this.equalItems(a.binding?.args ?? [], b.binding?.args ?? []);
  }
}

function equalScalars(a: Value, b: Value, ignoreCase: boolean): boolean {
  if (a instanceof Float) return b instanceof Float && a.value === b.value;
  return a === b || (ignoreCase && typeof a === 'string' && typeof b === 'string' && compareIgnoringCase(a, b) === 0);
}

/** Equality with no conversion, as for the items of a List: `4` is not `'4'`. */
export function valuesEqual(a: Value, b: Value, ignoreCase = false): boolean {
  return typeof a === 'object' ? new Comparison(ignoreCase).equal(a, b) : equalScalars(a, b, ignoreCase);
}
