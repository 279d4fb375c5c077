// Collects the JavaScript of one unit. No text of the script gets into it: every String, name and node is passed in
// as a constant, and the code holds only numbers that we formatted and names that we made up.
import { runtime } from './runtime.ts';

export class Writer {
  private readonly lines: string[] = [];
  private readonly constants = new Map<unknown, string>();
  private readonly caches: string[] = [];
  private temporaries = 0;
  private labels = 0;

  write(...lines: string[]): void {
    this.lines.push(...lines);
  }

  get size(): number {
    return this.lines.length;
  }

  constant(value: unknown): string {
    if (typeof value === 'number') return `(${value})`;
    if (value === undefined || typeof value === 'boolean') return String(value);
    if (!this.constants.has(value)) this.constants.set(value, `k${this.constants.size}`);
    return this.constants.get(value)!;
  }

  /** A variable of one run of the unit. */
  temporary(): string {
    return `t${this.temporaries++}`;
  }

  /** Those made since `mark` was taken are free again. */
  release(mark: number): void {
    this.most = Math.max(this.most, this.temporaries);
    this.temporaries = mark;
  }

  get mark(): number {
    return this.temporaries;
  }

  private most = 0;

  /** A variable that keeps its value from run to run. */
  cache(initial: string): string {
    this.caches.push(`let c${this.caches.length} = ${initial};`);
    return `c${this.caches.length - 1}`;
  }

  label(): string {
    return `l${this.labels++}`;
  }

  /** `undefined` where code may not be made at run time, as under a page's content security policy. */
  finish<Unit>(parameters: string): Unit | undefined {
    this.release(0);
    const helpers = runtime();
    const source = [
      `'use strict'; const { ${Object.keys(helpers).join(', ')} } = runtime;`,
      ...[...this.constants.values()].map((name, index) => `const ${name} = constants[${index}];`),
      ...this.caches,
      `return function (${parameters}) { let e, at = 0${Array.from({ length: this.most }, (_, index) => `, t${index}`).join('')};`,
      ...this.lines,
      '};',
    ].join('\n');
    try {
      return new Function('runtime', 'constants', source)(helpers, [...this.constants.keys()]) as Unit;
    } catch (thrown) {
      if (thrown instanceof EvalError) return undefined;
      throw thrown;
    }
  }
}
