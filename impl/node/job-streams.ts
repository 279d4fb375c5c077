// Node's own "pipes" to a child are sockets, on which `>/dev/stderr` fails. Real ones are made from named pipes.
import fs from 'node:fs';
import type { JobStream } from '../host/host.ts';
import { decodeUtf8, type Bytes } from '../text/bytes.ts';
import { nativePath } from './files.ts';
import { lateModule } from './late-modules.ts';

const { O_RDONLY, O_WRONLY, O_NONBLOCK } = fs.constants;

/** The descriptors of a job's three streams. `ours` has the other end of each that is a pipe. */
export class JobStreams {
  readonly theirs: (number | 'ignore')[] = [];
  readonly ours: (number | undefined)[] = [];

  /** `folder` is a private one. */
  open(streams: readonly JobStream[], folder: Bytes): void {
    const paths = streams.map((_, index) => decodeUtf8(`${folder}/pipe${index}`));
    try {
      if (streams.includes('pipe')) lateModule('node:child_process').execFileSync('mkfifo', paths, { stdio: 'ignore' });
      for (const [index, stream] of streams.entries()) {
        if (stream === 'pipe') this.openPipe(index, paths[index]);
        else if (typeof stream === 'object')
          this.theirs[index] = fs.openSync(nativePath(stream.file), index ? 'w' : 'r');
        else this.theirs[index] = stream === 'stdout' ? this.theirs[1] : 'ignore';
      }
    } finally {
      for (const path of paths) fs.rmSync(path, { force: true });
    }
  }

  close(which: 'theirs' | 'ours'): void {
    for (const descriptor of new Set(this[which])) if (typeof descriptor === 'number') fs.closeSync(descriptor);
  }

  /** Opening one end waits for the other, unless it is the reading end and does not block. The job's end must block. */
  private openPipe(index: number, path: string): void {
    const reader = fs.openSync(path, O_RDONLY | O_NONBLOCK);
    const writer = fs.openSync(path, O_WRONLY);
    [this.theirs[index], this.ours[index]] = index === 0 ? [fs.openSync(path, O_RDONLY), writer] : [writer, reader];
    if (index === 0) fs.closeSync(reader);
  }
}
