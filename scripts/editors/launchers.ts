// A shell script for each unpacked editor, which starts it with its own suite's loader, libraries and runtime files.
import { execa } from 'execa';
import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { UsageError } from '../../harness/failure.ts';
import { editorId } from '../../harness/targets/editor.ts';

/** Where `npm run editors` leaves the launchers, each named as its editor's recordings are. */
export const LAUNCHERS = '.cache/editors/bin';

export const fetchedEditors = (): string[] =>
  existsSync(LAUNCHERS) ? readdirSync(LAUNCHERS).map((name) => join(LAUNCHERS, name)) : [];

interface Layout {
  /** The first of these that exists is the editor. */
  readonly programs: readonly string[];
  readonly environment: string;
}

const LAYOUTS: Readonly<Record<string, Layout>> = {
  vim: { programs: ['usr/bin/vim.basic'], environment: 'VIM="$root/usr/share/vim"' },
  neovim: {
    programs: ['usr/libexec/neovim/nvim', 'usr/bin/nvim'],
    environment: 'VIM="$root/usr/share/nvim" LUA_CPATH="$libraries/lua/5.1/?.so"',
  },
};

export const PACKAGES = Object.keys(LAYOUTS);

function launcherText(root: string, { programs, environment }: Layout): string {
  const libraries = readdirSync(join(root, 'usr/lib')).find((name) => name.includes('-linux-')) ?? '';
  const loader = readdirSync(join(root, 'usr/lib', libraries)).find((name) => name.startsWith('ld-linux'));
  const program = programs.find((path) => existsSync(join(root, path)));
  return `#!/bin/sh
case $0 in /*) bin=\${0%/*} ;; *) bin=$PWD/\${0%/*} ;; esac
root=$bin/${relative(LAUNCHERS, root)}
libraries=$root/usr/lib/${libraries}
unset VIMRUNTIME
${environment} exec "$libraries/${loader}" --library-path "$libraries" "$root/${program}" "$@"
`;
}

/** Gives the launcher's path, once the editor has started through it. */
export async function writeLauncher(root: string, debianPackage: string): Promise<string> {
  mkdirSync(LAUNCHERS, { recursive: true });
  const draft = join(LAUNCHERS, debianPackage);
  writeFileSync(draft, launcherText(root, LAYOUTS[debianPackage]));
  chmodSync(draft, 0o755);
  const { all } = await execa(draft, ['--version'], { all: true, env: { LC_ALL: 'C' }, reject: false });
  const id = editorId(all);
  if (!id) throw new UsageError(`the ${debianPackage} in ${root} does not start:\n${all}`);
  renameSync(draft, join(LAUNCHERS, id));
  return join(LAUNCHERS, id);
}
