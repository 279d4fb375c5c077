// Writes one case for each legacy script in the installed Vim's autoload, plugin, indent and ftplugin folders: it is
// sourced, and what it defined is listed. Usage: node scripts/run.mjs scripts/runtime-cases.ts FILE.yaml
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { askVim } from './ask-vim.ts';

const FOLDERS = ['autoload', 'plugin', 'indent', 'ftplugin'];
const LISTINGS = [
  ...['function', 'command', 'setlocal', 'map', 'map!', 'autocmd'].map(
    (command) => `sort(split(execute('${command}'), "\\n"))`,
  ),
  'sort(keys(g:)) + sort(keys(b:))',
];

const [runtime] = askVim('def Probe(): list<string>\nreturn [$VIMRUNTIME]\nenddef');
const isLegacy = (path: string): boolean => !/^\s*vim9script\b/m.test(readFileSync(join(runtime, path), 'latin1'));
const scriptsIn = (folder: string): string[] =>
  readdirSync(join(runtime, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.vim'))
    .map((name) => `${folder}/${name}`)
    .sort();

const cases = FOLDERS.flatMap(scriptsIn)
  .filter(isLegacy)
  .map((path) => ({ name: path, script: `source $VIMRUNTIME/${path}`, eval: LISTINGS }));
writeFileSync(process.argv[2], stringify({ feature: 'runtime', cases }, { aliasDuplicateObjects: false }));
