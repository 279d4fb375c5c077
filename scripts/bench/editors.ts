import { execaSync } from 'execa';
import { resolve } from 'node:path';
import { fetchedEditors } from '../editors/launchers.ts';

export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  readonly kind: 'tsvim' | 'vim' | 'nvim';
}

function identify(path: string): Contender | undefined {
  const { stdout, failed } = execaSync(path, ['--version'], { reject: false });
  const version = failed ? null : /^(?:VIM - Vi IMproved |NVIM v)(\d+\.\d+)/.exec(stdout);
  if (!version) return undefined;
  const isNeovim = stdout.startsWith('NVIM');
  const name = `${isNeovim ? 'Neovim' : 'Vim'} ${version[1]}`;
  return { name, kind: isNeovim ? 'nvim' : 'vim', command: [path, isNeovim ? '--headless' : '--not-a-term'] };
}

export const TSVIM: Contender = {
  name: 'tsvim',
  kind: 'tsvim',
  command: [process.execPath, resolve('dist/tsvim.cjs'), '--not-a-term'],
};

/** The editors on PATH and those that were fetched, one of each version. */
export function findPeers(): Contender[] {
  const fetched = fetchedEditors().map((path) => resolve(path));
  const found = ['vim', 'nvim', ...fetched].flatMap((path) => identify(path) ?? []);
  return found.filter(({ name }, index) => found.findIndex((other) => other.name === name) === index);
}
