import type { Bytes } from '../text/bytes.ts';
import { toText } from './convert.ts';
import { MAX_WRITTEN_BYTES, MAX_WRITTEN_ITEMS, rewriteInChunks, tooLarge } from './flat-text.ts';
import { Blob, Dict, Funcref, Handle, List, type Value } from './value.ts';

const MAX_DEPTH = 100;

export function quote(text: Bytes): Bytes {
  return `'${text.includes("'") ? rewriteInChunks(text, (chunk) => chunk.split("'").join("''")) : text}'`;
}

function formatBlob(blob: Blob): Bytes {
  const hex = (byte: number, at: number): Bytes =>
    (at > 0 && at % 4 === 0 ? '.' : '') + byte.toString(16).toUpperCase().padStart(2, '0');
  return `0z${blob.bytes.map(hex).join('')}`;
}

class Formatter {
  private readonly seen = new Set<List | Dict>();
  private depth = 0;
  private items = 0;
  private bytes = 0;
  private tooDeep = false;

  constructor(
    /** Which containers are abbreviated: each that was met before, one within itself, or none. */
    private abbreviates: 'repeated' | 'nested' | 'none',
    private readonly onTooDeep: (() => void) | undefined,
  ) {}

  format(value: Value): Bytes {
    if (this.depth >= MAX_DEPTH) {
      if (!this.tooDeep) this.onTooDeep?.();
      this.tooDeep = true;
      return '{E724}';
    }
    if (typeof value === 'string' || value instanceof Blob)
      this.bytes += typeof value === 'string' ? value.length : 2 * value.bytes.length;
    if (++this.items > MAX_WRITTEN_ITEMS || this.bytes > MAX_WRITTEN_BYTES) tooLarge();
    if (typeof value === 'string') return quote(value);
    if (value instanceof Blob) return formatBlob(value);
    if (value instanceof Funcref) return this.formatFuncref(value);
    if (value instanceof Handle && this.depth > 0) return quote(value.describe());
    if (value instanceof List) {
      return `[${this.inside(value, value.items, (item) => this.format(item))}]`;
    }
    if (value instanceof Dict) {
      let left = value.size;
      const text = this.inside(value, value.entries(), (entry) => {
        left--;
        return `${this.key(entry.key)}: ${this.format(entry.value)}`;
      });
      // A Dictionary that is given up before its last item is left out whole.
      return this.tooDeep && left > 0 ? '' : `{${text}}`;
    }
    return toText(value);
  }

  private key(key: Bytes): Bytes {
    this.bytes += key.length;
    return quote(key);
  }

  private inside<T>(container: List | Dict, items: readonly T[], show: (item: T) => Bytes): Bytes {
    if (items.length > 0 && this.abbreviates !== 'none' && this.seen.has(container)) return '...';
    this.seen.add(container);
    this.depth++;
    const parts: Bytes[] = [];
    for (const item of items) {
      parts.push(show(item));
      if (this.tooDeep) break;
    }
    this.depth--;
    if (this.abbreviates !== 'repeated') this.seen.delete(container);
    return parts.join(', ');
  }

  private formatFuncref({ name, definition, binding }: Funcref): Bytes {
    const parts = [quote(definition && /^[A-Z]/.test(name) ? `g:${name}` : name)];
    const { abbreviates } = this;
    if (abbreviates === 'repeated') this.abbreviates = 'nested';
    this.depth++;
    if (binding?.args.length) parts.push(`[${binding.args.map((arg) => this.format(arg)).join(', ')}]`);
    if (binding?.self) parts.push(this.format(binding.self));
    this.depth--;
    this.abbreviates = abbreviates;
    return `function(${parts.join(', ')})`;
  }
}

/** As `string()` gives it. `onTooDeep` is the place to report E724. */
export function represent(value: Value, onTooDeep?: () => void): Bytes {
  if (typeof value === 'string') return quote(value);
  return typeof value === 'number' ? String(value) : new Formatter('nested', onTooDeep).format(value);
}

/** As `:echo` shows it, or `inFull` as `join()` does. */
export function display(value: Value, onTooDeep?: () => void, inFull = false): Bytes {
  if (typeof value !== 'object') return String(value);
  if (value instanceof Funcref && !value.binding) return value.name || 'function()';
  return new Formatter(inFull ? 'none' : 'repeated', onTooDeep).format(value);
}
