import fs from 'node:fs';
import { lateModule } from './late-modules.ts';

/** Kept back for Node's own code, in kilobytes. */
const MARGIN = 512;
const MOST = 64 * 1024;

/** The size of the process's stack in kilobytes: 8 MB on Linux and macOS unless it was changed, and 1 MB on Windows. */
function stackSize(): number {
  if (!fs.existsSync('/proc/self/limits')) return process.platform === 'darwin' ? 8176 : 1024;
  const limit = /^Max stack size +(\w+)/m.exec(fs.readFileSync('/proc/self/limits', 'latin1'))?.[1];
  return limit === 'unlimited' ? MOST : Math.min(MOST, Number(limit) / 1024);
}

let isGrown = false;

/** V8 uses 1 MB of the stack unless it is told of more. It looks at the flag again after a script with a time limit. */
export function growStack(): void {
  if (isGrown) return;
  isGrown = true;
  const size = stackSize() - MARGIN;
  if (size > 1024) lateModule('node:v8').setFlagsFromString(`--stack-size=${size}`);
}
