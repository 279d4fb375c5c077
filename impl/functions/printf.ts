import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import type { ErrorCode } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { exponentNotation, fixedNotation } from '../values/float.ts';
import { display } from '../values/format.ts';
import { Float, isNumber, type Value, type VimNumber } from '../values/value.ts';
import { lenientInt32, lenientNumber, lenientText } from './arguments.ts';
import { cutAtNul } from './sequences.ts';
import { textWidth } from './widths.ts';

/** One `%` item, and the plain text in front of it. The last of a format has no conversion. */
interface Item {
  readonly before: Bytes;
  readonly left: boolean;
  readonly zeros: boolean;
  readonly alternate: boolean;
  /** What stands before a number that is not negative. */
  readonly plus: Bytes;
  readonly width: number | '*';
  readonly precision: number | '*' | undefined;
  readonly bits: 16 | 64;
  readonly conversion: Bytes;
}

/** An item whose stars have been filled in. */
type Field = Item & { readonly width: number; readonly precision: number | undefined };

const ITEM = /([^%]*)(?:%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(h|ll?)?(.?))?/gs;
const SYNONYMS: Readonly<Record<Bytes, Bytes>> = { i: 'd', D: 'd', U: 'u', O: 'o' };
const BASES: Readonly<Record<Bytes, number>> = { d: 10, u: 10, o: 8, x: 16, X: 16, b: 2, B: 2, p: 16 };
/** The most digits that Vim prints of a Float. */
const MAX_DIGITS = 340;

const formats = new Map<Bytes, Item[]>();

function itemsOf(format: Bytes): Item[] {
  let items = formats.get(format);
  if (items) return items;
  items = [...format.matchAll(ITEM)]
    .filter(([whole]) => whole !== '')
    .map(([, before, flags = '', width = '', precision, size, conversion = '']) => ({
      before,
      left: flags.includes('-'),
      zeros: flags.includes('0'),
      alternate: flags.includes('#'),
      plus: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
      width: width === '*' ? width : Number(width),
      precision: precision === undefined || precision === '*' ? precision : Number(precision),
      bits: size === 'h' && !/[DUO]/.test(conversion) ? 16 : 64,
      conversion: SYNONYMS[conversion] ?? conversion,
    }));
  if (formats.size > 500) formats.clear();
  formats.set(format, items);
  return items;
}

/** Zeros go between `prefix` and `body`. */
function padded({ left, zeros, width }: Field, prefix: Bytes, body: Bytes, allowsZeros = true): Bytes {
  if (width === 0) return prefix + body;
  if (left) return (prefix + body).padEnd(width);
  return zeros && allowsZeros ? prefix + body.padStart(width - prefix.length, '0') : (prefix + body).padStart(width);
}

function formatInteger(field: Field, number: VimNumber): Bytes {
  const { conversion, precision, alternate } = field;
  const signed = conversion === 'd';
  const bits = /b/i.test(conversion) ? 64 : field.bits;
  const fits = bits === 64 && (signed || number >= 0);
  const value = fits ? number : signed ? BigInt.asIntN(bits, BigInt(number)) : BigInt.asUintN(bits, BigInt(number));
  let digits = (value < 0 ? -value : value).toString(BASES[conversion]);
  let prefix = value < 0 ? '-' : signed ? field.plus : '';
  if (alternate && digits !== '0' && 'xXbB'.includes(conversion)) prefix = `0${conversion}`;
  if (conversion === 'X') digits = digits.toUpperCase();
  if (precision === 0 && digits === '0') digits = '';
  if (alternate && conversion === 'o' && digits[0] !== '0') digits = `0${digits}`;
  return padded(field, prefix, precision ? digits.padStart(precision, '0') : digits, precision === undefined);
}

function finiteDigits({ conversion, precision }: Field, size: number, fixed: boolean): Bytes {
  const general = conversion === 'g' || conversion === 'G';
  const room = fixed && size > 1 ? MAX_DIGITS - Math.floor(Math.log10(size)) : MAX_DIGITS;
  const places = Math.min(precision ?? 6, room);
  const trimmed = (digits: Bytes): Bytes =>
    general && precision === undefined ? digits.replace(/(?<=\.\d+?)0+$/, '') : digits;
  if (fixed) return trimmed(fixedNotation(size, places));
  const [mantissa, exponent] = exponentNotation(size, places);
  const shown = general ? exponent : (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(2, '0');
  return `${trimmed(mantissa)}e${shown}`;
}

function formatReal(field: Field, value: number): Bytes {
  const kind = field.conversion.toLowerCase();
  const cased = (text: Bytes): Bytes => (kind === field.conversion ? text : text.toUpperCase());
  if (Number.isNaN(value)) return padded(field, '', cased('nan'), false);
  const size = Math.abs(value);
  const sign = value < 0 || Object.is(value, -0) ? '-' : field.plus;
  const fixed = kind === 'f' || (kind === 'g' && (size === 0 || (size >= 0.001 && size < 1e7)));
  if (size === Infinity || (fixed && size > 1e307)) return padded(field, sign, cased('inf'), false);
  // Beside a sign the zero flag wins over the one for the left.
  const zerosWin = field.left && field.zeros && sign !== '';
  return padded(zerosWin ? { ...field, left: false } : field, sign, cased(finiteDigits(field, size, fixed)));
}

/** `%S` counts screen cells where `%s` counts bytes. */
function formatCells(vim: Editor, field: Field, text: Bytes): Bytes {
  let [end, cells] = [0, 0];
  for (let length; end < text.length; end += length) {
    length = charLength(text, end);
    const next = cells + textWidth(vim, text.substr(end, length));
    if (next > (field.precision ?? Infinity)) break;
    cells = next;
  }
  return padded({ ...field, width: field.width && field.width + end - cells }, '', text.slice(0, end));
}

class Formatting {
  used = 0;

  constructor(
    private readonly vim: Editor,
    private readonly values: readonly Value[],
  ) {}

  convert(item: Item): Bytes {
    const { vim } = this;
    const field = item.width === '*' || item.precision === '*' ? this.withStars(item) : (item as Field);
    const { conversion, width, precision } = field;
    if (width > 0 || precision) vim.budget.checkBytes(Math.max(width, conversion === 's' ? 0 : (precision ?? 0)));
    if (conversion === 's')
      return padded(field, '', precision === undefined ? this.text() : this.text().slice(0, precision));
    if (conversion === 'd' && precision === undefined && width === 0 && field.bits === 64 && field.plus === '')
      return String(lenientNumber(vim, this.next()));
    if (conversion in BASES) return formatInteger(field, lenientNumber(vim, this.next()));
    if (conversion === 'S') return formatCells(vim, field, this.text());
    if (conversion === 'c') return padded(field, '', String.fromCharCode(lenientInt32(vim, this.next()) & 0xff));
    if (conversion === '%') return padded(field, '', '%');
    return conversion !== '' && 'fFeEgG'.includes(conversion) ? formatReal(field, this.float()) : conversion;
  }

  private withStars(item: Item): Field {
    const width = item.width === '*' ? lenientInt32(this.vim, this.next()) : item.width;
    const precision = item.precision === '*' ? lenientInt32(this.vim, this.next()) : item.precision;
    const left = item.left || width < 0;
    return { ...item, left, width: Math.abs(width), precision: precision! < 0 ? undefined : precision };
  }

  private next(): Value {
    return this.used < this.values.length ? this.values[this.used++] : this.zeroAfter(766);
  }

  private text(): Bytes {
    const value = this.used < this.values.length ? this.next() : this.next() || '[NULL]';
    return typeof value === 'string' ? value : display(value, () => report(this.vim, 724));
  }

  private float(): number {
    const value = this.next();
    return value instanceof Float ? value.value : isNumber(value) ? Number(value) : this.zeroAfter(807);
  }

  private zeroAfter(code: ErrorCode): number {
    report(this.vim, code);
    return 0;
  }
}

function formatted(vim: Editor, format: Bytes, values: readonly Value[]): Bytes {
  const formatting = new Formatting(vim, values);
  let text = '';
  let mayHoldNul = false;
  const items = itemsOf(format);
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    text += item.before + formatting.convert(item);
    mayHoldNul ||= item.conversion === 'c';
  }
  if (formatting.used < values.length) report(vim, 767);
  return mayHoldNul ? cutAtNul(text) : text;
}

/** An error empties the result. One that is silenced does not, and comes twice. */
function printf(vim: Editor, source: Value, ...values: Value[]): Bytes {
  const { flow } = vim;
  const { loudErrorCount } = flow;
  const format = lenientText(vim, source);
  const { errorCount } = flow;
  const text = formatted(vim, format, values);
  if (flow.loudErrorCount !== loudErrorCount) return '';
  return flow.errorCount === errorCount ? text : formatted(vim, format, values);
}

export const printfFunctions: FunctionTable = { printf: { args: [1, 19], base: 2, run: printf } };
