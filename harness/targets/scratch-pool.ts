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

const TRIES = 100;

/**
 * Hands `take` a folder's path until it finds one free. Vim matches a part of a buffer's name against the whole path, so
 * a random letter there would now and then change what `:buffer b` does: the names differ only in digits.
 */
function withFreeName<T>(prefix: string, take: (path: string) => T): T {
  for (let tries = 1; ; tries++) {
    try {
      return take(prefix + String(Math.floor(Math.random() * 1e6)).padStart(6, '0'));
    } catch (error) {
      const isTaken = ['EEXIST', 'ENOTEMPTY', 'ENOTDIR', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '');
      if (!isTaken || tries === TRIES) throw error;
    }
  }
}

function newScratch(root: string): Scratch {
  fs.mkdirSync(root, { mode: 0o700 });
  return new Scratch(root);
}

export class ScratchPool {
  private readonly prefix = scratchPrefix();
  private readonly all = new Set<Scratch>();
  private readonly spare: Scratch[] = [];
  /** Removes every folder. */
  readonly close = cleanUp('folder', () => this.all.forEach(remove));

  /** Gives `work` folders that hold this case's files alone, under a new name. */
  async lend<T>(input: CaseInput, work: (scratch: Scratch) => T | Promise<T>): Promise<T> {
    const used = this.spare.pop();
    if (used) withFreeName(this.prefix, (root) => used.moveTo(root));
    const scratch = used ?? withFreeName(this.prefix, newScratch);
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
