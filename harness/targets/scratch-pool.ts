// Removing a folder can wait on the disk for longer than Vim takes to run a case. So a case's folders are emptied, and
// serve the next case under a new name.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CaseInput } from '../cases/case.ts';
import { cleanUp } from '../clean-up.ts';
import { FOLDER_MODE, Scratch } from './scratch.ts';

export const scratchPrefix = (): string => join(fs.realpathSync(tmpdir()), 'vimparity-');

function unlock(folder: string): void {
  fs.chmodSync(folder, FOLDER_MODE);
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(join(folder, entry.name));
  }
}

function remove(scratch: Scratch): void {
  const options = { recursive: true, force: true, maxRetries: 3 };
  scratch.close();
  try {
    fs.rmSync(scratch.root, options);
  } catch {
    // The case took away its own permissions.
    unlock(scratch.root);
    fs.rmSync(scratch.root, options);
  }
}

/** As long as the name that mkdtemp makes. */
const randomName = (): string =>
  Math.floor(Math.random() * 36 ** 6)
    .toString(36)
    .padStart(6, '0');

export class ScratchPool {
  private readonly prefix = scratchPrefix();
  private readonly all = new Set<Scratch>();
  private readonly spare: Scratch[] = [];
  /** Removes every folder. */
  readonly close = cleanUp('folder', () => this.all.forEach(remove));

  /** Gives `work` folders that hold this case's files alone, and that no other case has had the name of. */
  async lend<T>(input: CaseInput, work: (scratch: Scratch) => T | Promise<T>): Promise<T> {
    const used = this.spare.pop();
    used?.moveTo(this.prefix + randomName());
    const scratch = used ?? new Scratch(fs.mkdtempSync(this.prefix));
    this.all.add(scratch);
    try {
      scratch.setUp(input);
      return await work(scratch);
    } finally {
      if (await scratch.empty()) this.spare.push(scratch);
      else if (this.all.delete(scratch)) remove(scratch);
    }
  }
}
