// Collects the JavaScript of one unit. No text of the script gets into it: every String, name and node is passed in
// as a constant, and the code holds only numbers that we formatted and names that we made up.

/** What `typeof` is sure to give. */
export type KnownType = 'number' | 'string';

const LONGEST_INTERNED = 64;

/** Equal property names are one object, and so compare at once. */
const interned = (text: string): string => (text.length > LONGEST_INTERNED ? text : Object.keys({ [text]: 0 })[0]);

/** Joins tests with `&&`, less those whose outcome is known. */
export function all(...tests: string[]): string {
  return tests.includes('false') ? 'false' : tests.filter((test) => test !== 'true').join(' && ') || 'true';
}

export class Writer {
  private readonly lines: string[] = [];
  private readonly constants = new Map<unknown, string>();
  private readonly caches: string[] = [];
  private readonly locals = new Map<string, string>();
  private readonly types = new Map<string, KnownType | undefined>();
  private temporaries = 0;
  private mostTemporaries = 0;
  private labels = 0;
  private localsAt = 0;

  /** The code may name the `helpers`. */
  constructor(private readonly helpers: Readonly<Record<string, unknown>>) {}

  write(...lines: string[]): void {
    this.lines.push(...lines);
  }

  rewrite(index: number, line: string): void {
    this.lines[index] = line;
  }

  /** `otherwise` runs unless `test` holds. */
  unless(test: string, otherwise: string): void {
    if (test !== 'true') this.write(test === 'false' ? otherwise : `if (!(${test})) ${otherwise}`);
  }

  get size(): number {
    return this.lines.length;
  }

  constant(value: unknown): string {
    if (typeof value === 'number') return this.typed(`(${value})`, 'number');
    if (value === undefined || typeof value === 'boolean') return String(value);
    if (!this.constants.has(value))
      this.constants.set(typeof value === 'string' ? interned(value) : value, `k${this.constants.size}`);
    return this.typed(this.constants.get(value)!, typeof value === 'string' ? 'string' : undefined);
  }

  /** A variable of one run of the unit. */
  temporary(type?: KnownType): string {
    this.mostTemporaries = Math.max(this.mostTemporaries, this.temporaries + 1);
    return this.typed(`t${this.temporaries++}`, type);
  }

  private typed(value: string, type: KnownType | undefined): string {
    this.types.set(value, type);
    return value;
  }

  typeOf(value: string): KnownType | undefined {
    return this.types.get(value);
  }

  /** A test of the type of a constant or variable. */
  is(type: KnownType, value: string): string {
    const known = this.types.get(value);
    return known ? String(known === type) : `typeof ${value} === '${type}'`;
  }

  /** The same for a class of values. Until V8 has optimised the code, this is much quicker than `instanceof`. */
  isA(kind: 'List' | 'Dict' | 'Funcref', value: string): string {
    return this.types.get(value) ? 'false' : `(typeof ${value} === 'object' && ${value}.constructor === ${kind})`;
  }

  /** Those made since `mark` was taken are free again. */
  release(mark: number): void {
    this.temporaries = mark;
  }

  get mark(): number {
    return this.temporaries;
  }

  /** Where those of `local` get their first values. */
  declareLocalsHere(): void {
    this.localsAt = this.lines.length;
  }

  /** A variable that lasts for a whole run of the unit. */
  local(name: string, initial: string): string {
    this.locals.set(name, initial);
    return name;
  }

  /** A variable that keeps its value from run to run. */
  cache(initial: string): string {
    this.caches.push(`var c${this.caches.length} = ${initial};`);
    return `c${this.caches.length - 1}`;
  }

  label(): string {
    return `l${this.labels++}`;
  }

  /**
   * The lines become the function `run`, and `result` is what is made of that. It is `undefined` where code may not be
   * made at run time, as under a page's content security policy.
   */
  finish<Unit>(parameters: string, result = 'run'): Unit | undefined {
    const { helpers } = this;
    const temporaries = Array.from({ length: this.mostTemporaries }, (_, index) => `, t${index}`);
    const locals = [...this.locals].map(([name, initial]) => `var ${name} = ${initial};`);
    const source = [
      `'use strict';`,
      ...this.caches,
      `var run = (function (${parameters}) { var e, at = 0${temporaries.join('')};`,
      ...this.lines.toSpliced(this.localsAt, 0, ...locals),
      `}); return ${result};`,
    ].join('\n');
    try {
      // As parameters that are never assigned, they are constants to V8's optimiser.
      const make = new Function([...Object.keys(helpers), ...this.constants.values()].join(), source);
      return make(...Object.values(helpers), ...this.constants.keys()) as Unit;
    } catch (thrown) {
      if (thrown instanceof EvalError) return undefined;
      throw thrown;
    }
  }
}
