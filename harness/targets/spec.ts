// From what the user writes after --target or --reference to a target.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { UsageError } from '../failure.ts';
import type { Target, TargetOptions } from './target.ts';

export const SPEC_HELP = 'impl, vim, nvim, NAME=PATH or NAME=adapter:COMMAND';
export const HOW_TO_GET_EDITORS = 'To get the editors: apt install vim neovim, or brew install vim neovim.';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findProgram(command: string): string | undefined {
  const folders = command.includes('/') ? ['.'] : (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, command)).find(isProgram);
}

/** Each kind is loaded only once it is asked for. */
export async function openTarget(spec: string, options: TargetOptions): Promise<Target> {
  const { TSVIM_COMPILE_AFTER } = process.env;
  const compileAfter = TSVIM_COMPILE_AFTER ? Number(TSVIM_COMPILE_AFTER) : undefined;
  if (spec === 'impl') return (await import('./engine.ts')).engineTarget(spec, { ...options, compileAfter });
  const [, name, command = ''] = /^(n?vim)$/.test(spec)
    ? [spec, spec, spec]
    : (/^(\w[\w.+@ -]*)=(.+)$/s.exec(spec) ?? []);
  if (name === undefined || name === '__proto__') throw new UsageError(`"${spec}" is no target: give ${SPEC_HELP}`);
  if (command.startsWith('adapter:')) {
    const { adapterTarget } = await import('./adapter.ts');
    return adapterTarget(name, command.slice('adapter:'.length), options);
  }
  const path = findProgram(command);
  if (path) return (await import('./editor.ts')).editorTarget(name, path, options);
  const cause = command.includes('/') ? 'is not an executable file.' : `is not on PATH. ${HOW_TO_GET_EDITORS}`;
  throw new UsageError(`${command} ${cause}`);
}
