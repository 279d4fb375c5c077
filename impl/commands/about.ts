// The commands that tell of the editor itself and its locale.
import type { Editor } from '../editor/editor.ts';
import { message, putRaw } from '../editor/messages.ts';
import { setVimVariable, vimVariable } from '../editor/vim-variables.ts';
import { fail } from '../errors/errors.ts';
import type { CommandTable } from '../script/command-table.ts';
import { sourceFile } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';

const CATEGORIES = { messages: 'lang', ctype: 'ctype', time: 'lc_time', collate: 'collate' } as const;
const OTHER_CATEGORIES = ['PAPER', 'NAME', 'ADDRESS', 'TELEPHONE', 'MEASUREMENT', 'IDENTIFICATION'];

type Category = keyof typeof CATEGORIES;

const localeOf = (vim: Editor, category: Category): Bytes => vimVariable(vim, CATEGORIES[category]) as Bytes;

function wholeLocale(vim: Editor): Bytes {
  const general = vim.environment.get('LANG') || 'C.UTF-8';
  const [ctype, time, collate, messages] = (['ctype', 'time', 'collate', 'messages'] as const).map((each) =>
    localeOf(vim, each),
  );
  const parts = Object.entries({
    CTYPE: ctype,
    NUMERIC: 'C',
    TIME: time,
    COLLATE: collate,
    MONETARY: general,
    MESSAGES: messages,
  });
  const all = [...parts, ...OTHER_CATEGORIES.map((name) => [name, general])];
  return all.every(([, locale]) => locale === 'C')
    ? 'C'
    : all.map(([name, locale]) => `LC_${name}=${locale}`).join(';');
}

/** The engine has the C locale alone, with or without UTF-8. */
function language(vim: Editor, argument: Bytes): void {
  const [word] = argument.split(/[ \t]/);
  const category = (Object.keys(CATEGORIES) as Category[]).find(
    (name) => word.length >= 3 && name.startsWith(word.toLowerCase()),
  );
  const name = category ? argument.slice(word.length).trimStart() : argument;
  if (name === '')
    return message(
      vim,
      `Current ${category ? `${category} ` : ''}language: "${category ? localeOf(vim, category) : wholeLocale(vim)}"`,
    );
  if (!/^(C|POSIX|C\.utf-?8)$/i.test(name)) fail(197, name);
  for (const variable of category ? [CATEGORIES[category]] : Object.values(CATEGORIES))
    setVimVariable(vim, variable, name.replace('POSIX', 'C'));
  vim.environment.set('LC_ALL', '');
  if (!category) vim.environment.set('LANG', name).set('LANGUAGE', '');
  if (!category || category === 'messages') vim.environment.set('LC_MESSAGES', name);
}

export const aboutCommands: CommandTable = {
  language: { argument: 'optional', run: (vim, { argument }) => language(vim, argument) },
  version: {
    argument: 'optional',
    run(vim, { argument }) {
      if (argument === '') putRaw(vim, '\nVIM - Vi IMproved 9.0, as tsvim does it\nIncluded patches: 1-1378');
    },
  },
  options: { switchesWindow: true, run: (vim) => void sourceFile(vim, '$VIMRUNTIME/optwin.vim') },
};
