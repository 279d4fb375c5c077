// The files that the driver reads. Making and removing a file costs several times as much as writing over one, so they
// stay open from case to case.
import * as fs from 'node:fs';
import type { Bytes } from '../../impl/index.ts';

interface OpenFile {
  readonly descriptor: number;
  /** As it was made. */
  readonly info: fs.Stats;
}

export class DriverInputs {
  private readonly open = new Map<string, OpenFile>();

  has(name: string): boolean {
    return this.open.has(name);
  }

  /** Leaves these files in the folder, and none of the earlier ones, whatever a case has done to them. */
  write(folder: string, files: Readonly<Record<string, Bytes>>): void {
    for (const name of this.open.keys()) if (!Object.hasOwn(files, name)) this.remove(folder, name);
    for (const [name, data] of Object.entries(files)) {
      const size = this.sizeIfIntact(folder, name) ?? this.create(folder, name);
      const { descriptor } = this.open.get(name)!;
      for (let at = 0; at < data.length;) at += fs.writeSync(descriptor, data.slice(at), at, 'latin1');
      if (size > data.length) fs.ftruncateSync(descriptor, data.length);
    }
  }

  close(): void {
    for (const { descriptor } of this.open.values()) fs.closeSync(descriptor);
    this.open.clear();
  }

  private sizeIfIntact(folder: string, name: string): number | undefined {
    const made = this.open.get(name)?.info;
    if (!made) return undefined;
    const now = fs.lstatSync(`${folder}/${name}`, { throwIfNoEntry: false });
    if (now?.ino === made.ino && now.mode === made.mode) return now.size;
    this.remove(folder, name);
    return undefined;
  }

  private create(folder: string, name: string): 0 {
    const descriptor = fs.openSync(`${folder}/${name}`, 'wx');
    this.open.set(name, { descriptor, info: fs.fstatSync(descriptor) });
    return 0;
  }

  private remove(folder: string, name: string): void {
    fs.closeSync(this.open.get(name)!.descriptor);
    this.open.delete(name);
    fs.rmSync(`${folder}/${name}`, { force: true });
  }
}
