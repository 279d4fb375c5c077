import type { Bytes } from '../../text/bytes.ts';
import type { Statement } from './statement.ts';

export class Line {
  /** Its commands by where they start, each parsed when it is first reached. */
  first: Statement | undefined = undefined;
  later: Map<number, Statement> | undefined = undefined;

  constructor(
    readonly text: Bytes,
    /** In the script or function; 0 where lines are not counted. */
    readonly number: number,
  ) {}
}

/** With `raw`, as for a heredoc, a line is not joined with the continuation lines after it. */
export type LineSource = (raw: boolean) => Line | undefined;

/** The lines of a script, a function or a command. Those that were read are kept, for loops to return to. */
export class Body {
  constructor(
    readonly lines: Line[],
    private readonly source?: LineSource,
  ) {}

  /** It is more than one command line with nothing behind it. */
  get hasMore(): boolean {
    return this.source !== undefined || this.lines.length > 1;
  }

  at(index: number, raw = false): Line | undefined {
    if (index < this.lines.length) return this.lines[index];
    const line = this.source?.(raw);
    if (line) this.lines.push(line);
    return line;
  }
}
