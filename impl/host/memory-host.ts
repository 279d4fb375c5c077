import type { Bytes } from '../text/bytes.ts';
import { normalizePath } from '../text/paths.ts';
import type { Clock, FileInfo, FileSystem, Host } from './host.ts';

const TEMPORARY_DIRECTORY = '/tmp/vmemory';

interface Node {
  /** A directory has none. */
  data: Bytes | undefined;
  mode: number;
  modified: number;
}

const parentOf = (path: Bytes): Bytes => path && (path.slice(0, path.lastIndexOf('/')) || '/');

export class MemoryFiles implements FileSystem {
  private readonly nodes = new Map<Bytes, Node>();

  constructor(private readonly clock: Clock) {
    this.create('/', undefined, 0o755);
  }

  /** Adds a file, or with no data a directory, and the directories above it. */
  add(path: Bytes, data?: Bytes): void {
    const name = normalizePath(path);
    if (!this.nodes.has(parentOf(name))) this.add(parentOf(name));
    this.create(name, data, data === undefined ? 0o755 : 0o644);
  }

  read(path: Bytes): Bytes | undefined {
    return this.nodes.get(this.resolve(path))?.data;
  }

  write(path: Bytes, data: Bytes): boolean {
    const name = this.resolve(path);
    const node = this.nodes.get(name);
    if (node ? node.data === undefined : !this.isDirectory(parentOf(name))) return false;
    this.create(name, data, node?.mode ?? 0o644);
    return true;
  }

  append(path: Bytes, data: Bytes): boolean {
    return this.write(path, (this.read(path) ?? '') + data);
  }

  stat(path: Bytes): FileInfo | undefined {
    const node = this.nodes.get(this.resolve(path));
    if (!node || (node.data !== undefined && path.endsWith('/'))) return undefined;
    const kind = node.data === undefined ? 'dir' : 'file';
    return { kind, size: node.data?.length ?? 0, modified: node.modified, mode: node.mode };
  }

  readLink(): undefined {
    return undefined;
  }

  list(path: Bytes): Bytes[] | undefined {
    const name = this.resolve(path);
    if (!this.isDirectory(name)) return undefined;
    return [...this.nodes.keys()]
      .filter((child) => child !== '/' && parentOf(child) === name)
      .map((child) => child.slice(child.lastIndexOf('/') + 1));
  }

  can(path: Bytes, access: 'read' | 'write' | 'execute'): boolean {
    const info = this.stat(path);
    return info !== undefined && (info.mode & { read: 0o400, write: 0o200, execute: 0o100 }[access]) !== 0;
  }

  makeDirectory(path: Bytes, mode: number): boolean {
    const name = this.resolve(path);
    if (this.nodes.has(name) || !this.isDirectory(parentOf(name))) return false;
    this.create(name, undefined, mode);
    return true;
  }

  remove(path: Bytes): boolean {
    return !this.list(path)?.length && this.nodes.delete(this.resolve(path));
  }

  rename(from: Bytes, to: Bytes): boolean {
    const [source, target] = [this.resolve(from), this.resolve(to)];
    if (!this.nodes.has(source) || !this.isDirectory(parentOf(target)) || target.startsWith(`${source}/`)) return false;
    const isReplaceable = this.isDirectory(target) === this.isDirectory(source) && !this.list(target)?.length;
    if (this.nodes.has(target) && source !== target && !isReplaceable) return false;
    for (const [name, node] of [...this.nodes]) {
      if (name !== source && !name.startsWith(`${source}/`)) continue;
      this.nodes.delete(name);
      this.nodes.set(target + name.slice(source.length), node);
    }
    return true;
  }

  setMode(path: Bytes, mode: number): boolean {
    const node = this.nodes.get(this.resolve(path));
    if (node) node.mode = mode;
    return node !== undefined;
  }

  temporaryDirectory(): Bytes {
    if (!this.nodes.has(TEMPORARY_DIRECTORY)) this.add(TEMPORARY_DIRECTORY);
    return TEMPORARY_DIRECTORY;
  }

  /** The key of a path. It is empty, which nothing has, where the path leads through something that is no directory. */
  private resolve(path: Bytes): Bytes {
    if (!/\/\.?\.?(\/|$)/.test(path)) return path;
    let name = '/';
    for (const part of path.split('/')) {
      if (part === '') continue;
      if (!this.isDirectory(name)) return '';
      if (part !== '.') name = part === '..' ? parentOf(name) : `${name === '/' ? '' : name}/${part}`;
    }
    return name;
  }

  private isDirectory(name: Bytes): boolean {
    const node = this.nodes.get(name);
    return node !== undefined && node.data === undefined;
  }

  private create(name: Bytes, data: Bytes | undefined, mode: number): void {
    this.nodes.set(name, { data, mode, modified: this.clock.now() });
  }
}

/** Real time, except that a sleep moves the clock on and returns at once. */
function skippingClock(): Clock {
  let skipped = 0;
  return {
    now: () => performance.timeOrigin + performance.now() + skipped,
    sleep: (milliseconds) => void (skipped += milliseconds),
  };
}

export interface MemoryHostOptions {
  /** By absolute path. */
  readonly files?: Iterable<readonly [Bytes, Bytes]>;
  readonly environment?: Iterable<readonly [Bytes, Bytes]>;
  readonly directory?: Bytes;
}

export interface MemoryHost extends Host {
  readonly files: MemoryFiles;
  readonly output: { stdout: Bytes; stderr: Bytes };
}

/** A host that reaches nothing real: no file, process or environment variable. */
export function memoryHost(options: MemoryHostOptions = {}): MemoryHost {
  const clock = skippingClock();
  const files = new MemoryFiles(clock);
  const directory = options.directory ?? '/';
  files.add('/tmp');
  files.add(directory);
  for (const [path, data] of options.files ?? []) files.add(path, data);
  const output = { stdout: '', stderr: '' };
  return {
    files,
    clock,
    directory,
    output,
    environment: new Map(options.environment),
    processId: 1,
    readStandardInput: () => '',
    writeOutput: (stream, data) => void (output[stream] += data),
  };
}
