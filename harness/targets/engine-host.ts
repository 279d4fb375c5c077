// The host that the engine runs a case on: the case's folder in memory, and the rest of the machine for reading only.
import {
  type Bytes,
  type FileInfo,
  type FileSystem,
  type Host,
  memoryHost,
  type MemoryHost,
} from '../../impl/index.ts';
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
}

/** Why a run in memory was given up: it needs a process or writes outside its folder, or it writes too much. */
export type Escape = 'real folder' | 'limit';

/** Where the engine is started, in its own bytes. */
export interface Place {
  readonly folders: Folders;
  readonly home: Bytes;
  readonly work: Bytes;
  /** The folder above those two, with a slash at its end. */
  readonly root: Bytes;
  readonly environment: ReadonlyMap<Bytes, Bytes>;
}

export function placeOf(folders: Folders, options: TargetOptions): Place {
  const [home, work] = [bytesOf(folders.home), bytesOf(folders.work)];
  const variables = Object.entries(driverEnvironment(folders, options));
  const environment = new Map(variables.map(([name, text]) => [name, bytesOf(text)]));
  return { folders, home, work, root: home.slice(0, home.lastIndexOf('/') + 1), environment };
}

/** Where Vim makes its own: in $TMPDIR, under a name of this length. */
export function temporaryDirectory(files: FileSystem, { work }: Place): Bytes {
  const path = `${work}/vEngine`;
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

class LayeredFiles implements FileSystem {
  constructor(
    private readonly place: Place,
    private readonly memory: FileSystem,
    private readonly machine: FileSystem,
    private readonly giveUp: (escape: Escape) => never,
  ) {}

  temporaryDirectory(): Bytes {
    return temporaryDirectory(this.memory, this.place);
  }

  read(path: Bytes): Bytes | undefined {
    return this.holder(path).read(path);
  }

  stat(path: Bytes): FileInfo | undefined {
    return this.holder(path).stat(path);
  }

  /** The way to the case's folder has no links in it. */
  readLink(path: Bytes): Bytes | undefined {
    const { root } = this.place;
    return root[path.length] === '/' && root.startsWith(path) ? undefined : this.holder(path).readLink(path);
  }

  list(path: Bytes): Bytes[] | undefined {
    return this.holder(path).list(path);
  }

  can(path: Bytes, access: 'read' | 'write' | 'execute'): boolean {
    return this.holder(path).can(path, access);
  }

  write(path: Bytes, data: Bytes): boolean {
    return this.writable(path, data.length).write(path, data);
  }

  append(path: Bytes, data: Bytes): boolean {
    return this.writable(path, (this.memory.read(path)?.length ?? 0) + data.length).append(path, data);
  }

  makeDirectory(path: Bytes, mode: number): boolean {
    return this.writable(path).makeDirectory(path, mode);
  }

  remove(path: Bytes): boolean {
    return this.writable(path).remove(path);
  }

  rename(from: Bytes, to: Bytes): boolean {
    return this.writable(from) && this.writable(to).rename(from, to);
  }

  setMode(path: Bytes, mode: number): boolean {
    return this.writable(path).setMode(path, mode);
  }

  private holder(path: Bytes): FileSystem {
    const { root } = this.place;
    return path.startsWith(root) || `${path}/` === root ? this.memory : this.machine;
  }

  private writable(path: Bytes, size = 0): FileSystem {
    if (size > MAX_OUTPUT_BYTES) this.giveUp('limit');
    return this.holder(path) === this.memory ? this.memory : this.giveUp('real folder');
  }
}

export class MemoryRun {
  readonly host: Host;
  readonly memory: MemoryHost;
  escape: Escape | undefined;

  /** Without a `machine`, nothing real is reached. */
  constructor(
    input: CaseInput,
    private readonly place: Place,
    machine: Host | undefined,
  ) {
    const { home, work, folders, environment } = place;
    const memory = (this.memory = memoryHost({ directory: home }));
    const ofDriver = driverFiles(input, folders);
    for (const name in ofDriver) memory.files.add(`${work}/${name}`, ofDriver[name]);
    for (const name in input.files) memory.files.add(`${home}/${bytesOf(name)}`, bytesOf(input.files[name]));
    const giveUp = (escape: Escape): never => {
      this.escape ??= escape;
      throw new Error(`the run in memory is given up: ${escape}`);
    };
    const leave = (): never => giveUp('real folder');
    // prettier-ignore
    const processes = {
      run: leave, start: leave, write: leave, close: leave, signal: leave, signalAtExit: leave, events: () => [],
    };
    // Written out, since V8 gives an object that is spread and added to a new shape each time, which slows its readers.
    this.host = {
      files: new LayeredFiles(place, memory.files, machine?.files ?? memory.files, giveUp),
      clock: memory.clock,
      environment,
      directory: home,
      processId: memory.processId,
      processes: machine && processes,
      isSuperuser: machine?.isSuperuser,
      hostName: machine?.hostName,
      readStandardInput: memory.readStandardInput,
      writeOutput: memory.writeOutput,
    };
  }

  remains(exitCode: number): Remains {
    const { files } = this.memory;
    const { folders, home, work } = this.place;
    const readWork = (name: string): Bytes | undefined => files.read(`${work}/${name}`);
    return { folders, exitCode, home: new Map(filesUnder(files, home)), readWork };
  }
}
