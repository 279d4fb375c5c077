// The defaults, some of which come from the environment.
import type { Editor } from '../editor.ts';
import { defineState } from '../feature-state.ts';
import type { OptionSpec } from './specs.ts';
import type { OptionValue } from './store.ts';
import { defaultOptions, viDefaults, type GlobalOptions } from './values.ts';

const UNDER_HOME = ['backupdir', 'directory', 'packpath', 'runtimepath', 'viewdir'] as const;
const INSTALLED = '/usr/share/vim';

function applyEnvironment(options: GlobalOptions, environment: ReadonlyMap<string, string>): GlobalOptions {
  const home = environment.get('HOME');
  if (home) for (const name of UNDER_HOME) options[name] = options[name].replaceAll('~', () => home);
  const runtime = environment.get('VIMRUNTIME');
  if (runtime) {
    for (const name of ['packpath', 'runtimepath', 'helpfile'] as const) {
      options[name] = options[name].replace(`${INSTALLED}/vim90`, () => runtime);
    }
  }
  options.shell = environment.get('SHELL')?.replaceAll(' ', '\\ ') || options.shell;
  const temporary = ['TMPDIR', 'TEMP', 'TMP'].map((name) => environment.get(name)).filter((folder) => !!folder);
  options.backupskip = [...new Set(['/tmp', ...temporary].map((folder) => `${folder!.replace(/\/$/, '')}/*`))].join(
    ',',
  );
  const cdpath = environment.get('CDPATH');
  if (cdpath) options.cdpath = `,${cdpath.replace(/[ ,]/g, '\\$&').replaceAll(':', ',')}`;
  return options;
}

const FROM_ENVIRONMENT = new Set<string>([...UNDER_HOME, 'helpfile', 'shell', 'backupskip', 'cdpath']);

let fixedDefaults: Readonly<GlobalOptions> | undefined;
const vimDefaults = defineState((vim) => applyEnvironment(defaultOptions(), vim.host.environment));

/** Modelines are off for the superuser, who would run whatever a file asks for. */
export function isSuperuser(vim: Editor): boolean {
  return vim.host.isSuperuser === true;
}

/** Call once on a new instance, before anything runs. */
export function initializeOptions(vim: Editor): void {
  const { environment, options } = vim;
  applyEnvironment(options, environment);
  if (!environment.get('VIM')) environment.set('VIM', INSTALLED);
  if (!environment.get('VIMRUNTIME')) environment.set('VIMRUNTIME', `${INSTALLED}/vim90`);
  vim.buffer.options.modeline = options.modeline = !isSuperuser(vim);
  vim.window.options.scroll = vim.window.height >> 1;
}

export function defaultValue(vim: Editor, { name }: OptionSpec, forVi = vim.options.compatible): OptionValue {
  const defaults = FROM_ENVIRONMENT.has(name) ? vimDefaults(vim) : (fixedDefaults ??= defaultOptions());
  return (forVi ? viDefaults()[name] : undefined) ?? defaults[name];
}
