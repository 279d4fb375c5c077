import fs from 'node:fs';
import type { FileInfo, FileSystem } from '../host/host.ts';
import { isAscii, type Bytes } from '../text/bytes.ts';

/** Node takes a path that is not UTF-8 only as a Buffer. */
export const nativePath = (path: Bytes): fs.PathLike => (isAscii(path) ? path : Buffer.from(path, 'latin1'));

function orUndefined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const succeeds = (work: () => unknown): boolean => orUndefined(() => (work(), true)) ?? false;

function kindOf(stats: fs.Stats): FileInfo['kind'] {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'dir';
  if (stats.isCharacterDevice()) return 'cdev';
  if (stats.isBlockDevice()) return 'bdev';
  if (stats.isFIFO()) return 'fifo';
  return stats.isSocket() ? 'socket' : 'other';
}

function writeAll(descriptor: number, data: Buffer, position: number): void {
  for (let done = 0; done < data.length;) {
    done += fs.writeSync(descriptor, data, done, data.length - done, position + done);
  }
}

/**
 * Writes in place, which keeps the links, owner and mode of the file. The part that makes it grow goes first, since
 * that is what a full disk or a quota refuses, and the old bytes are put back if the rest fails.
 */
function overwrite(descriptor: number, data: Buffer): void {
  const old = fs.readFileSync(descriptor);
  let touched = false;
  try {
    writeAll(descriptor, data.subarray(old.length), old.length);
    touched = true;
    writeAll(descriptor, data.subarray(0, old.length), 0);
    fs.ftruncateSync(descriptor, data.length);
  } catch (error) {
    fs.ftruncateSync(descriptor, old.length);
    if (touched) writeAll(descriptor, old, 0);
    throw error;
  }
}

function withFile(path: fs.PathLike, flags: string, work: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags);
  try {
    work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function write(path: fs.PathLike, data: Buffer): void {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile() && succeeds(() => fs.accessSync(path, fs.constants.R_OK))) {
    withFile(path, 'r+', (descriptor) => overwrite(descriptor, data));
  } else fs.writeFileSync(path, data);
}

function append(descriptor: number, data: Buffer): void {
  const { size } = fs.fstatSync(descriptor);
  try {
    fs.writeFileSync(descriptor, data);
  } catch (error) {
    fs.ftruncateSync(descriptor, size);
    throw error;
  }
}

const ACCESS = { read: fs.constants.R_OK, write: fs.constants.W_OK, execute: fs.constants.X_OK };

export class NodeFiles implements FileSystem {
  private temporary: Bytes | undefined = undefined;

  read(path: Bytes): Bytes | undefined {
    return orUndefined(() => fs.readFileSync(nativePath(path), 'latin1'));
  }

  write(path: Bytes, data: Bytes): boolean {
    return succeeds(() => write(nativePath(path), Buffer.from(data, 'latin1')));
  }

  append(path: Bytes, data: Bytes): boolean {
    return succeeds(() => withFile(nativePath(path), 'a', (file) => append(file, Buffer.from(data, 'latin1'))));
  }

  stat(path: Bytes): FileInfo | undefined {
    const stats = orUndefined(() => fs.statSync(nativePath(path), { throwIfNoEntry: false }));
    if (!stats) return undefined;
    const { size, mtimeMs, mode, uid, gid } = stats;
    return { kind: kindOf(stats), size, modified: mtimeMs, mode: mode & 0o777, owner: uid, group: gid };
  }

  readLink(path: Bytes): Bytes | undefined {
    return orUndefined(() => fs.readlinkSync(nativePath(path), 'latin1'));
  }

  /** In the order that the directory holds them, which `readdirSync` would sort away. */
  list(path: Bytes): Bytes[] | undefined {
    const directory = orUndefined(() => fs.opendirSync(nativePath(path), { encoding: 'latin1' }));
    if (!directory) return undefined;
    const names = orUndefined(() => {
      const found: Bytes[] = [];
      for (let entry = directory.readSync(); entry; entry = directory.readSync()) found.push(entry.name);
      return found;
    });
    directory.closeSync();
    return names;
  }

  can(path: Bytes, access: 'read' | 'write' | 'execute'): boolean {
    return succeeds(() => fs.accessSync(nativePath(path), ACCESS[access]));
  }

  makeDirectory(path: Bytes, mode: number): boolean {
    return succeeds(() => fs.mkdirSync(nativePath(path), { mode }));
  }

  remove(path: Bytes): boolean {
    return succeeds(() => fs.unlinkSync(nativePath(path))) || succeeds(() => fs.rmdirSync(nativePath(path)));
  }

  rename(from: Bytes, to: Bytes): boolean {
    return succeeds(() => fs.renameSync(nativePath(from), nativePath(to)));
  }

  setMode(path: Bytes, mode: number): boolean {
    return succeeds(() => fs.chmodSync(nativePath(path), mode));
  }

  temporaryDirectory(): Bytes | undefined {
    if (this.temporary !== undefined && this.stat(this.temporary)) return this.temporary;
    for (const parent of [process.env.TMPDIR, '/tmp', process.cwd(), process.env.HOME]) {
      const made = parent && orUndefined(() => fs.mkdtempSync(`${fs.realpathSync(parent)}/v`));
      if (!made) continue;
      process.once('exit', () => succeeds(() => fs.rmSync(made, { recursive: true })));
      return (this.temporary = Buffer.from(made).toString('latin1'));
    }
    return undefined;
  }
}
