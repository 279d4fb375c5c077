// Removing a folder can wait on the disk for longer than Vim takes to run a case. So a case's folders are emptied, and
// serve the next case under a new name.
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cleanUp } from '../clean-up.ts';
import type { Folders } from './driver.ts';

const MODE = 0o700;

export const scratchPrefix = (): string => join(fs.realpathSync(tmpdir()), 'vimparity-');
export const foldersIn = (root: string): Folders => ({ home: `${root}/home`, work: `${root}/work` });

function unlock(folder: string): void {
  fs.chmodSync(folder, MODE);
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

function isPristine(folder: string): boolean {
  const info = fs.lstatSync(folder);
  return info.isDirectory() && (info.mode & 0o7777) === MODE;
}

/** Whether the root is again as it was made. */
function empty(root: string): boolean {
  const { home, work } = foldersIn(root);
  try {
    if (![root, home, work].every(isPristine) || fs.readdirSync(root).length !== 2) return false;
    for (const folder of [home, work]) {
      for (const name of fs.readdirSync(folder)) fs.unlinkSync(`${folder}/${name}`);
    }
    return true;
  } catch {
    return false;
  }
}

export class ScratchPool {
  private readonly prefix = scratchPrefix();
  private readonly roots = new Set<string>();
  private readonly spare: string[] = [];
  /** Removes every folder. */
  readonly close = cleanUp('folder', () => this.roots.forEach(remove));

  /** Gives `work` an empty pair of folders that no other case has had the name of. */
  async lend<T>(work: (folders: Folders) => T | Promise<T>): Promise<T> {
    const root = this.take();
    this.roots.add(root);
    try {
      return await work(foldersIn(root));
    } finally {
      if (empty(root)) this.spare.push(root);
      else if (this.roots.delete(root)) remove(root);
    }
  }

  private take(): string {
    const used = this.spare.pop();
    if (used === undefined) {
      const root = fs.mkdtempSync(this.prefix);
      for (const folder of Object.values(foldersIn(root))) fs.mkdirSync(folder, MODE);
      return root;
    }
    // As long as the name that mkdtemp makes.
    const root = this.prefix + randomBytes(6).toString('base64url').slice(0, 6);
    fs.renameSync(used, root);
    this.roots.delete(used);
    return root;
  }
}
