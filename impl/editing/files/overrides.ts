// :help ++opt
import type { Editor } from '../../editor/editor.ts';
import { setVimVariable, vimVariable } from '../../editor/vim-variables.ts';
import { errorText, failCommand, VimError } from '../../errors/errors.ts';
import type { Invocation } from '../../script/command-table.ts';
import type { Bytes } from '../../text/bytes.ts';

export interface FileOverrides {
  readonly binary?: boolean;
  readonly format?: Bytes;
  readonly encoding?: Bytes;
  /** `keep`, `drop` or the character that stands for a bad one. */
  readonly bad?: Bytes;
  /** `++edit` */
  readonly setsOptions?: boolean;
  readonly bang?: boolean;
}

function overrideOf(option: Bytes, line: Bytes): FileOverrides {
  const [, name, value] = /^([^=]*)=?(.*)$/s.exec(option)!;
  if (/^(no)?bin(ary)?$/.test(option)) return { binary: option[0] === 'b' };
  if (option === 'edit') return { setsOptions: true };
  if (/^(ff|fileformat)$/.test(name) && /^(unix|dos|mac)$/.test(value)) return { format: value };
  if (/^enc(oding)?=/.test(option)) return { encoding: value.toLowerCase() };
  if (name === 'bad' && /^(keep|drop|[^\xc0-\xfd])$/i.test(value))
    return { bad: value.length > 1 ? value.toLowerCase() : value };
  if (!option.includes('=')) failCommand(474);
  throw new VimError(`${errorText(474)}: ${line.slice(0, line.indexOf(`++${option}`))}++${option}`);
}

export function overridesOf({ plusOptions, bang, text }: Invocation): FileOverrides {
  return Object.assign({ bang }, ...plusOptions.map((option) => overrideOf(option, text)));
}

/** Sets `v:cmdarg` and `v:cmdbang` for the autocommands of a read or write. */
export function withCommandVariables<T>(vim: Editor, overrides: FileOverrides, work: () => T): T {
  const { binary, format, encoding, bad, setsOptions, bang } = overrides;
  const options = [
    binary !== undefined && (binary ? 'bin' : 'nobin'),
    setsOptions && 'edit',
    format && `ff=${format}`,
    encoding && `enc=${encoding}`,
    bad && `bad=${bad}`,
  ];
  const [oldArgument, oldBang] = [vimVariable(vim, 'cmdarg'), vimVariable(vim, 'cmdbang')];
  setVimVariable(vim, 'cmdarg', options.map((option) => (option ? ` ++${option}` : '')).join(''));
  setVimVariable(vim, 'cmdbang', bang ? 1 : 0);
  try {
    return work();
  } finally {
    setVimVariable(vim, 'cmdarg', oldArgument);
    setVimVariable(vim, 'cmdbang', oldBang);
  }
}
