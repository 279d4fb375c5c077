/**
 * A number for each code point from 0x80 on, decoded on first use. The encoding is a list of base 36 pairs, one for each
 * run of equal values: its distance from the start of the run before, and its value.
 */
export class RunTable {
  private readonly starts: number[] = [];
  private readonly values: number[] = [];

  constructor(private readonly encoded: string) {}

  get(code: number): number {
    const { starts } = this;
    if (starts.length === 0) this.decode();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= code) low = middle;
      else high = middle - 1;
    }
    return this.values[low];
  }

  private decode(): void {
    const numbers = this.encoded.split(',');
    let start = 0;
    for (let i = 0; i < numbers.length; i += 2) {
      start += parseInt(numbers[i], 36);
      this.starts.push(start);
      this.values.push(parseInt(numbers[i + 1], 36));
    }
  }
}
