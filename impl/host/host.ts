import type { Bytes } from '../text/bytes.ts';

export interface FileInfo {
  readonly kind: 'file' | 'dir' | 'link' | 'bdev' | 'cdev' | 'socket' | 'fifo' | 'other';
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** The nine permission bits. */
  readonly mode: number;
}

/** Paths are absolute and use `/`. Nothing throws: a failure is `undefined` or `false`. */
export interface FileSystem {
  read(path: Bytes): Bytes | undefined;
  /** A write that fails leaves the old contents whole. */
  write(path: Bytes, data: Bytes): boolean;
  append(path: Bytes, data: Bytes): boolean;
  /** Follows symbolic links. */
  stat(path: Bytes): FileInfo | undefined;
  /** The target of a symbolic link; `undefined` for anything else. */
  readLink(path: Bytes): Bytes | undefined;
  list(path: Bytes): Bytes[] | undefined;
  can(path: Bytes, access: 'read' | 'write' | 'execute'): boolean;
  makeDirectory(path: Bytes, mode: number): boolean;
  /** Removes a file, a link or an empty directory. */
  remove(path: Bytes): boolean;
  rename(from: Bytes, to: Bytes): boolean;
  setMode(path: Bytes, mode: number): boolean;
}

export interface Clock {
  /** Milliseconds since 1970, with a fraction. */
  now(): number;
  sleep(milliseconds: number): void;
}

/** All that the engine can reach outside itself. */
export interface Host {
  readonly files: FileSystem;
  readonly clock: Clock;
  /** The environment and the directory at the start. An instance changes only its own copies. */
  readonly environment: ReadonlyMap<Bytes, Bytes>;
  readonly directory: Bytes;
  readonly processId: number;
  readStandardInput(): Bytes;
  writeOutput(stream: 'stdout' | 'stderr', data: Bytes): void;
}
