import { execaSync } from 'execa';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a Vim9 script that defines `Probe()` on the installed Vim, and gives the lines that it returns. */
export function askVim(script: string): string[] {
  const cwd = mkdtempSync(join(tmpdir(), 'ask-vim-'));
  try {
    writeFileSync(join(cwd, 'probe.vim'), `vim9script\n${script}\nwritefile(Probe(), 'rows')\nqall!\n`);
    execaSync('vim', ['-N', '-u', 'NONE', '-i', 'NONE', '-es', '--cmd', 'set enc=utf-8', '-S', 'probe.vim'], { cwd });
    return readFileSync(join(cwd, 'rows'), 'utf8').trim().split('\n');
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
