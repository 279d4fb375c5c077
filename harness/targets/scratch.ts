// One case in real folders: puts its files there, and reads what it left.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { Bytes } from '../../impl/index.ts';
import type { CaseInput } from '../cases/case.ts';
import { bytesOf, textOf } from '../text/lossless.ts';
import { driverFiles, type Folders } from './driver.ts';
import type { Remains } from './observe.ts';
import { MAX_OUTPUT_BYTES } from './target.ts';

const sizeOf = (path: fs.PathLike): number => fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0;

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
  constructor(
    input: CaseInput,
    readonly folders: Folders,
  ) {
    const { home, work } = folders;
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
