// The host that the engine runs a case on: the case's folder in memory, and the rest of the machine for reading only.
import { type Bytes, type FileSystem, type Host, memoryHost, type MemoryHost } from '../../impl/index.ts';
import type { CaseInput } from '../cases/case.ts';
import { bytesOf, textOf } from '../text/lossless.ts';
import { driverEnvironment, driverFiles, type Folders } from './driver.ts';
import type { Remains } from './observe.ts';
import { MAX_OUTPUT_BYTES, type TargetOptions } from './target.ts';

export interface EngineOptions extends TargetOptions {
  /** Called with each function, command, key and so on that a case reaches, and that the driver does. */
  readonly trace?: (kind: string, name: string) => void;
  /** How often code is interpreted before it is compiled. */
  readonly compileAfter?: number;
  /** Called with the name of each of the driver's files as it is read, which tells whose calls follow. */
  readonly onRead?: (name: string) => void;
}

/** Why a run in memory was given up: it needs a process or writes outside its folder, or it writes too much. */
export type Escape = 'real folder' | 'limit';

export function environmentFor(folders: Folders, options: TargetOptions): Map<Bytes, Bytes> {
  return new Map(Object.entries(driverEnvironment(folders, options)).map(([name, text]) => [name, bytesOf(text)]));
}

/** Where Vim makes its own: in $TMPDIR, under a name of this length. */
export function temporaryDirectory(files: FileSystem, { work }: Folders): Bytes {
  const path = bytesOf(`${work}/vEngine`);
  files.makeDirectory(path, 0o700);
  return path;
}

function* filesUnder(files: FileSystem, folder: Bytes, prefix = ''): Generator<[string, Bytes]> {
  for (const name of files.list(folder) ?? []) {
    const data = files.read(`${folder}/${name}`);
    if (data === undefined) yield* filesUnder(files, `${folder}/${name}`, `${prefix}${name}/`);
    else yield [textOf(prefix + name), data];
  }
}

export class MemoryRun {
  readonly host: Host;
  readonly memory: MemoryHost;
  escape: Escape | undefined;
  private readonly root: Bytes;

  /** Without a `machine`, nothing real is reached. */
  constructor(
    input: CaseInput,
    private readonly folders: Folders,
    private readonly options: EngineOptions,
    private readonly machine: Host | undefined,
  ) {
    const [home, work] = [bytesOf(folders.home), bytesOf(folders.work)];
    this.root = home.slice(0, home.lastIndexOf('/') + 1);
    const files = [
      ...Object.entries(driverFiles(input, folders)).map(([name, data]) => [`${work}/${name}`, data] as const),
      ...Object.entries(input.files).map(([name, text]) => [`${home}/${bytesOf(name)}`, bytesOf(text)] as const),
    ];
    this.memory = memoryHost({ files, directory: home, environment: environmentFor(folders, options) });
    const leave = (): never => this.giveUp('real folder');
    const processes = {
      run: leave,
      start: leave,
      write: leave,
      close: leave,
      signal: leave,
      signalAtExit: leave,
      events: () => [],
    };
    const reach = machine && { processes, hostName: machine.hostName, isSuperuser: machine.isSuperuser };
    this.host = { ...this.memory, ...reach, files: this.layeredFiles() };
  }

  remains(exitCode: number): Remains {
    const { files } = this.memory;
    const { folders } = this;
    const home = new Map(filesUnder(files, bytesOf(folders.home)));
    return { folders, exitCode, home, readWork: (name) => files.read(bytesOf(`${folders.work}/${name}`)) };
  }

  private giveUp(escape: Escape): never {
    this.escape ??= escape;
    throw new Error(`the run in memory is given up: ${escape}`);
  }

  private holder(path: Bytes): FileSystem {
    if (!this.machine || `${path}/`.startsWith(this.root)) return this.memory.files;
    return this.machine.files;
  }

  private writable(path: Bytes, size = 0): FileSystem {
    if (size > MAX_OUTPUT_BYTES) this.giveUp('limit');
    return this.holder(path) === this.memory.files ? this.memory.files : this.giveUp('real folder');
  }

  private layeredFiles(): FileSystem {
    const work = bytesOf(`${this.folders.work}/`);
    const sizeOf = (path: Bytes): number => this.memory.files.read(path)?.length ?? 0;
    return {
      temporaryDirectory: () => temporaryDirectory(this.memory.files, this.folders),
      read: (path) => {
        if (path.startsWith(work)) this.options.onRead?.(path.slice(work.length));
        return this.holder(path).read(path);
      },
      stat: (path) => this.holder(path).stat(path),
      // The way to the case's folder has no links in it.
      readLink: (path) => (this.root.startsWith(`${path}/`) ? undefined : this.holder(path).readLink(path)),
      list: (path) => this.holder(path).list(path),
      can: (path, access) => this.holder(path).can(path, access),
      write: (path, data) => this.writable(path, data.length).write(path, data),
      append: (path, data) => this.writable(path, sizeOf(path) + data.length).append(path, data),
      makeDirectory: (path, mode) => this.writable(path).makeDirectory(path, mode),
      remove: (path) => this.writable(path).remove(path),
      rename: (from, to) => this.writable(from) && this.writable(to).rename(from, to),
      setMode: (path, mode) => this.writable(path).setMode(path, mode),
    };
  }
}
