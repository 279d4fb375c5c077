import type { Bytes } from '../text/bytes.ts';

export interface FileInfo {
  readonly kind: 'file' | 'dir' | 'link' | 'bdev' | 'cdev' | 'socket' | 'fifo' | 'other';
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** The nine permission bits. */
  readonly mode: number;
  /** The numeric ids, where the file system has any. */
  readonly owner?: number;
  readonly group?: number;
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
  /** A private directory, the same at each call, which goes when the host does. */
  temporaryDirectory(): Bytes | undefined;
}

export interface Clock {
  /** Milliseconds since 1970, with a fraction. */
  now(): number;
  sleep(milliseconds: number): void;
}

export interface Program {
  readonly argv: readonly Bytes[];
  readonly directory: Bytes;
  readonly environment: ReadonlyMap<Bytes, Bytes>;
  /** How long `run` waits before it kills the program. */
  readonly milliseconds?: number;
}

export interface ProgramResult {
  readonly output: Bytes;
  readonly status: number;
}

/** Where a standard stream of a job leads. `stdout` is for standard error alone, and joins the two. */
export type JobStream = 'pipe' | 'null' | 'stdout' | { readonly file: Bytes };

export interface JobProgram extends Program {
  readonly streams: readonly [JobStream, JobStream, JobStream];
}

/** A stream is 1 for standard output and 2 for standard error. A signal is named as in `term`. */
export type JobEvent = { readonly processId: number } & (
  | { readonly kind: 'data'; readonly stream: 1 | 2; readonly data: Bytes }
  | { readonly kind: 'end'; readonly stream: 1 | 2 }
  | { readonly kind: 'exit'; readonly status: number; readonly signal: Bytes }
);

export interface Processes {
  /** Runs a program to its end. Its standard error is part of the output if `withErrors`, and is dropped otherwise. */
  run(program: Program, input: Bytes, withErrors: boolean): ProgramResult;
  /** Starts a job in a process group of its own, and gives its process id. A program that is missing exits with 122. */
  start(program: JobProgram): number | undefined;
  write(processId: number, data: Bytes): void;
  /** Closes our end of a job's pipe; 0 is its standard input. */
  close(processId: number, stream: 0 | 1 | 2): void;
  /** Signals the group of a job that this host started. */
  signal(processId: number, signal: Bytes | number): boolean;
  /** Sets the signal that a job gets if it outlives the host. */
  signalAtExit(processId: number, signal: Bytes | number | undefined): void;
  /** What the jobs have done since the last call, waiting for up to `milliseconds` if that is nothing. */
  events(milliseconds: number): JobEvent[];
}

/** All that the engine can reach outside itself. */
export interface Host {
  readonly files: FileSystem;
  readonly clock: Clock;
  /** The environment and the directory at the start. An instance changes only its own copies. */
  readonly environment: ReadonlyMap<Bytes, Bytes>;
  readonly directory: Bytes;
  readonly processId: number;
  /** Without it, whatever needs a shell or a job is not supported. */
  readonly processes?: Processes;
  readonly isSuperuser?: boolean;
  hostName?(): Bytes;
  /** Called when a script recurses deeply, where the host can give JavaScript more stack. */
  growStack?(): void;
  /** Whether the signal USR1 has come since the last call. The first call starts to listen. */
  takeSignal?(): boolean;
  readStandardInput(): Bytes;
  /** What standard input holds now: `undefined` if that is nothing yet, and empty at its end. */
  pollStandardInput?(): Bytes | undefined;
  writeOutput(stream: 'stdout' | 'stderr', data: Bytes): void;
}
