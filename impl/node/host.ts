import fs from 'node:fs';
import type { Clock, Host } from '../host/host.ts';
import { encodeUtf8, type Bytes } from '../text/bytes.ts';
import { NodeFiles } from './files.ts';
import { lateModule } from './late-modules.ts';
import { NodeProcesses } from './processes.ts';

function realClock(): Clock {
  let origin: number | undefined;
  const elapsed = (): number => Number(process.hrtime.bigint()) / 1e6;
  return {
    now: () => (origin ??= Date.now() - elapsed()) + elapsed(),
    sleep: (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  };
}

const wouldBlock = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EAGAIN';

function readToEnd(clock: Clock): Bytes {
  const chunk = Buffer.allocUnsafe(1 << 16);
  let text = '';
  for (;;) {
    try {
      const count = fs.readSync(0, chunk);
      if (count === 0) return text;
      text += chunk.toString('latin1', 0, count);
    } catch (error) {
      if (!wouldBlock(error)) return text;
      clock.sleep(1);
    }
  }
}

/** A pipe that Node has taken hold of no longer blocks. A file never does, and a terminal still will. */
function inputPoller(): () => Bytes | undefined {
  let chunk: Buffer | undefined;
  return () => {
    const info = chunk ? undefined : fs.fstatSync(0);
    if (info?.isFIFO() || info?.isSocket())
      new (lateModule('node:net').Socket)({ fd: 0, readable: false, writable: false });
    chunk ??= Buffer.allocUnsafe(1 << 16);
    try {
      return chunk.toString('latin1', 0, fs.readSync(0, chunk));
    } catch (error) {
      return wouldBlock(error) ? undefined : '';
    }
  };
}

/** Output that nobody reads any more is dropped. */
function writeToEnd(clock: Clock, descriptor: number, data: Buffer): void {
  for (let done = 0; done < data.length;) {
    try {
      done += fs.writeSync(descriptor, data, done);
    } catch (error) {
      if (!wouldBlock(error)) return;
      clock.sleep(1);
    }
  }
}

/** The real machine: its files, clock, environment and processes. */
export function nodeHost(): Host {
  const clock = realClock();
  const files = new NodeFiles();
  return {
    files,
    clock,
    processes: new NodeProcesses(files),
    environment: new Map(Object.entries(process.env).map(([name, text]) => [encodeUtf8(name), encodeUtf8(text ?? '')])),
    directory: encodeUtf8(process.cwd()),
    processId: process.pid,
    isSuperuser: process.getuid?.() === 0,
    hostName: () => encodeUtf8(lateModule('node:os').hostname()),
    readStandardInput: () => readToEnd(clock),
    pollStandardInput: inputPoller(),
    writeOutput: (stream, data) => writeToEnd(clock, stream === 'stdout' ? 1 : 2, Buffer.from(data, 'latin1')),
  };
}
