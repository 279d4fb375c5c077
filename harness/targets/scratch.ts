// A real folder for one case.
import * as fs from 'node:fs';
import { rm, rmdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Bytes } from '../../impl/index.ts';
import type { CaseInput } from '../cases/case.ts';
import { cleanUp } from '../clean-up.ts';
import { bytesOf, textOf } from '../text/lossless.ts';
import { driverFiles, type Folders } from './driver.ts';
import type { Remains } from './observe.ts';
import { MAX_OUTPUT_BYTES } from './target.ts';

export const scratchPrefix = (): string => join(fs.realpathSync(tmpdir()), 'vimparity-');
export const foldersIn = (root: string): Folders => ({ home: `${root}/home`, work: `${root}/work` });

const sizeOf = (path: fs.PathLike): number => fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0;

function unlock(folder: string): void {
  fs.chmodSync(folder, 0o700);
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(join(folder, entry.name));
  }
}

function remove(root: string): void {
  const options = { recursive: true, force: true, maxRetries: 3 };
  try {
    fs.rmSync(root, options);
  } catch {
    // The case took away its own permissions.
    unlock(root);
    fs.rmSync(root, options);
  }
}

/** File names need not be UTF-8 either, so they are handled as bytes. */
function* filesUnder(folder: Bytes, prefix = ''): Generator<[name: string, path: Buffer]> {
  for (const name of readOr([], () => fs.readdirSync(Buffer.from(folder, 'latin1'), 'latin1'))) {
    const path = Buffer.from(`${folder}/${name}`, 'latin1');
    const info = readOr(undefined, () => fs.lstatSync(path));
    if (info?.isDirectory()) yield* filesUnder(`${folder}/${name}`, `${prefix}${name}/`);
    else if (info?.isFile()) yield [textOf(prefix + name), path];
  }
}

/** A case may delete or lock anything in its folder. */
function readOr<T>(fallback: T, read: () => T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

export class Scratch {
  readonly folders: Folders;
  readonly remove: () => void;

  constructor(input: CaseInput) {
    const root = fs.mkdtempSync(scratchPrefix());
    this.remove = cleanUp('folder', () => remove(root));
    const { home, work } = (this.folders = foldersIn(root));
    fs.mkdirSync(home);
    fs.mkdirSync(work);
    for (const [name, bytes] of Object.entries(driverFiles(input, this.folders))) {
      fs.writeFileSync(`${work}/${name}`, bytes, 'latin1');
    }
    for (const [name, text] of Object.entries(input.files)) {
      fs.mkdirSync(dirname(join(home, name)), { recursive: true });
      fs.writeFileSync(join(home, name), bytesOf(text), 'latin1');
    }
  }

  readonly readWork = (name: string): Bytes | undefined =>
    readOr(undefined, () => fs.readFileSync(`${this.folders.work}/${name}`, 'latin1'));

  /** Some file systems take milliseconds over each folder, which the next case need not wait for. */
  async removeSoon(): Promise<void> {
    const { home, work } = this.folders;
    try {
      for (const name of fs.readdirSync(work)) fs.unlinkSync(`${work}/${name}`);
      await Promise.all([rmdir(home), rmdir(work)]);
      await rmdir(dirname(home));
    } catch {
      await rm(dirname(home), { recursive: true }).catch(() => undefined);
    }
    this.remove();
  }

  isOverLimit(): boolean {
    const logs = ['state', 'verbose', 'redirected', 'stderr'].map((name) => sizeOf(`${this.folders.work}/${name}`));
    const files = [...filesUnder(bytesOf(this.folders.home))].reduce((sum, [, path]) => sum + sizeOf(path), 0);
    return Math.max(...logs, files) > MAX_OUTPUT_BYTES;
  }

  remains(exitCode: number): Remains {
    const home = new Map<string, Bytes>();
    for (const [name, path] of filesUnder(bytesOf(this.folders.home))) {
      home.set(
        name,
        readOr('', () => fs.readFileSync(path, 'latin1')),
      );
    }
    return { folders: this.folders, exitCode, home, readWork: this.readWork };
  }
}
