import type { Editor } from '../editor/editor.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Value } from '../values/value.ts';
import { lenientFlag, lenientText } from './arguments.ts';

/** What the engine has, or accepts with no effect since it only draws. */
const PRESENT = `all_builtin_terms autochdir autocmd builtin_terms byte_offset cindent cmdline_compl cmdline_hist
  cmdline_info cmdwin comments conceal cursorbind cursorshape dialog_con digraphs eval ex_extra extra_search file_in_path
  find_in_path float fname_case folding gettext iconv insert_expand jumplist lambda langmap linebreak linux lispindent
  listcmds localmap menu modify_fname mouse mouse_dec mouse_gpm mouse_netterm mouse_sgr mouse_urxvt mouse_xterm multi_byte
  multi_byte_encoding multi_lang nanotime num64 packages path_extra quickfix reltime scrollbind showcmd signs smartindent
  statusline syntax termguicolors terminfo termresponse textobjects tgetent timers title unix user_commands vartabs
  vertsplit vimscript-1 vimscript-2 vimscript-3 vimscript-4 virtualedit visual visualextra vreplace wildignore wildmenu
  windows writebackup`;

/** These need a host that grants processes. */
const WITH_PROCESSES = 'channel filterpipe fork job';

/** Vim 9.0.1378 has these and the engine does not. */
const LACKING = `acl arabic balloon_eval_term cryptv cscope diff emacs_tags ipv6 keymap libcall mksession netbeans_intg
  persistent_undo popupwin postscript printer profile rightleft sodium spell startuptime tag_binary terminal textprop
  vim9script viminfo`;

/** Other builds of Vim have these. */
const ELSEWHERE = `amiga android arp autoservername balloon_eval balloon_multiline browse browsefilter bsd clientserver
  clipboard clipboard_working conpty debug dialog_con_gui dialog_gui directx dnd drop_file ebcdic footer gui gui_athena
  gui_gnome gui_gtk gui_gtk2 gui_gtk3 gui_haiku gui_mac gui_motif gui_nextaw gui_photon gui_running gui_win32 haiku hpux
  lua mac macunix mouse_gpm_enabled mouse_jsbterm mouse_pterm mouse_sysmouse mouseshape multi_byte_ime mzscheme
  netbeans_enabled ole osx osxdarwin perl python python3 python3_compiled python3_dynamic python_compiled python_dynamic
  pythonx qnx ruby sound sun syntax_items system tcl toolbar ttyin ttyout unnamedplus vcon vim_starting vms vtp win32
  win32unix win64 winaltkeys x11 xfontset xim xpm xpm_w32 xsmp xsmp_interact xterm_clipboard xterm_save`;

const LAST_UNBROKEN_PATCH = 1378;
/** Later fixes that Debian's build takes in. */
const LATER_PATCHES = [1499, 1532, 1848, 1858, 1873, 1969, 2142];

const hasPatch = (patch: number): boolean =>
  (patch > 0 && patch <= LAST_UNBROKEN_PATCH) || LATER_PATCHES.includes(patch);

function hasVersion(name: Bytes): boolean {
  const full = name.length >= 11 ? /^patch-(\d)\.(\d)\.(\d+)/.exec(name) : null;
  if (!full) return hasPatch(parseInt(name.slice('patch'.length), 10));
  const [major, minor, patch] = full.slice(1).map(Number);
  return major < 9 || (major === 9 && minor === 0 && hasPatch(patch));
}

let groups: Map<Bytes, string> | undefined;

function groupOf(name: Bytes): string | undefined {
  groups ??= new Map(
    [PRESENT, WITH_PROCESSES, LACKING, ELSEWHERE].flatMap((group) => group.split(/\s+/).map((word) => [word, group])),
  );
  return groups.get(name);
}

function has(vim: Editor, feature: Value, couldHave?: Value): boolean {
  const name = lenientText(vim, feature).toLowerCase();
  const group = groupOf(name);
  if (lenientFlag(vim, couldHave)) return group !== undefined || name.startsWith('patch');
  if (name.startsWith('patch')) return hasVersion(name);
  if (name === 'vim_starting') return vim.starting;
  return group === PRESENT || (group === WITH_PROCESSES && vim.host.processes !== undefined);
}

export const featureFunctions: FunctionTable = { has: { args: [1, 2], base: 0, run: has } };
