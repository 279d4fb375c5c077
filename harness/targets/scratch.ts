// The real folders in which one case after another runs: puts a case's files there, reads what it left, and clears up.
import * as fs from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Bytes } from '../../impl/index.ts';
import type { CaseInput } from '../cases/case.ts';
import { bytesOf, textOf } from '../text/lossless.ts';
import { DriverInputs } from './driver-inputs.ts';
import { driverFiles, type Folders } from './driver.ts';
import type { Remains } from './observe.ts';
import { MAX_OUTPUT_BYTES } from './target.ts';

export const FOLDER_MODE = 0o700;
const LOGS = ['state', 'verbose', 'redirected', 'stderr'];
/** Neovim makes these in the driver's folder whenever it starts. Empty, they tell the next case nothing. */
const OF_NEOVIM = /^nvim(?:\.\w+)?$/;

export const foldersIn = (root: string): Folders => ({ home: `${root}/home`, work: `${root}/work` });

/** A case may delete or lock anything in its folder. */
function readOr<T>(fallback: T, read: () => T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

type FoundFile = [name: string, path: Buffer, size: number];

/** File names need not be UTF-8 either, so they are handled as bytes. */
function* filesUnder(folder: Bytes, prefix = ''): Generator<FoundFile> {
  for (const name of readOr([], () => fs.readdirSync(Buffer.from(folder, 'latin1'), 'latin1'))) {
    const path = Buffer.from(`${folder}/${name}`, 'latin1');
    const info = readOr(undefined, () => fs.lstatSync(path));
    if (info?.isDirectory()) yield* filesUnder(`${folder}/${name}`, `${prefix}${name}/`);
    else if (info?.isFile()) yield [textOf(prefix + name), path, info.size];
  }
}

const totalSize = (files: readonly FoundFile[]): number => files.reduce((sum, [, , size]) => sum + size, 0);
const sizeOf = (path: string): number => readOr(0, () => fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0);

function readBytes(path: fs.PathLike, size: number): Bytes {
  if (size === 0) return '';
  const [buffer, descriptor] = [Buffer.allocUnsafe(size), fs.openSync(path, 'r')];
  try {
    return buffer.toString('latin1', 0, fs.readSync(descriptor, buffer, 0, size, 0));
  } finally {
    fs.closeSync(descriptor);
  }
}

function isPristine(folder: string): boolean {
  const info = fs.lstatSync(folder);
  return info.isDirectory() && (info.mode & 0o7777) === FOLDER_MODE;
}

/** Unlinks the files that `stays` does not name, and gives the folders, which take longer. */
function unlinkFiles(folder: string, stays: (name: string) => boolean = () => false): string[] {
  const folders: string[] = [];
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) folders.push(path);
    else if (!stays(entry.name)) fs.unlinkSync(path);
  }
  return folders;
}

export class Scratch {
  folders: Folders;
  private readonly inputs = new DriverInputs();

  /** `root` is an empty folder. */
  constructor(public root: string) {
    this.folders = foldersIn(root);
    for (const folder of Object.values(this.folders)) fs.mkdirSync(folder, FOLDER_MODE);
  }

  moveTo(root: string): void {
    fs.renameSync(this.root, root);
    this.root = root;
    this.folders = foldersIn(root);
  }

  setUp(input: CaseInput): void {
    const { home, work } = this.folders;
    this.inputs.write(work, driverFiles(input, this.folders));
    for (const [name, text] of Object.entries(input.files)) {
      fs.mkdirSync(dirname(join(home, name)), { recursive: true });
      fs.writeFileSync(join(home, name), bytesOf(text), 'latin1');
    }
  }

  isOverLimit(): boolean {
    return this.measure() === undefined;
  }

  /** `undefined` where there is more than the limit allows. */
  remains(exitCode: number): Remains | undefined {
    const found = this.measure();
    if (!found) return undefined;
    const { folders } = this;
    const read = (path: fs.PathLike, size: number): Bytes => readOr('', () => readBytes(path, size));
    const home = new Map(found.files.map(([name, path, size]) => [name, read(path, size)]));
    const readWork = (name: string): Bytes => read(`${folders.work}/${name}`, found.logs[LOGS.indexOf(name)]);
    return { folders, exitCode, home, readWork };
  }

  /** Whether the folders are fit for another case. */
  async empty(): Promise<boolean> {
    const { home, work } = this.folders;
    try {
      if (![this.root, home, work].every(isPristine) || fs.readdirSync(this.root).length !== 2) return false;
      const ofDriver = unlinkFiles(work, (name) => this.inputs.has(name)).flatMap((path) =>
        OF_NEOVIM.test(path.slice(work.length + 1)) ? unlinkFiles(path) : path,
      );
      for (const path of [...unlinkFiles(home), ...ofDriver]) await rm(path, { recursive: true });
      return true;
    } catch {
      return false;
    }
  }

  close(): void {
    this.inputs.close();
  }

  private measure(): { files: FoundFile[]; logs: number[] } | undefined {
    const { home, work } = this.folders;
    const [files, logs] = [[...filesUnder(bytesOf(home))], LOGS.map((name) => sizeOf(`${work}/${name}`))];
    return Math.max(totalSize(files), ...logs) > MAX_OUTPUT_BYTES ? undefined : { files, logs };
  }
}
