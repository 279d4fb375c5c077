// What the engine does not aim at, and why. All else that it lacks counts as missing.
import type { Item } from './census.ts';

interface Exclusion {
  readonly reason: string;
  /** Groups of `:help function-list`. */
  readonly groups?: string;
  /** Help tags; `…` stands for any text. */
  readonly tags: string;
}

const EXCLUSIONS: readonly Exclusion[] = [
  {
    reason: 'drawing: there is no screen',
    groups: 'sign popup-window text-property',
    tags: `screenattr() screenchar() screenchars() screenstring() screencol() screenrow() echoraw() menu_info() popup_…
      prop_… :…menu :menutranslate :popup :sign :redraw… :mode :intro :smile :hardcopy :echoconsole :echowindow g<
      MenuPopup VimResized v:echospace v:scrollstart`,
  },
  {
    reason: 'syntax highlighting',
    tags: `syn…() hl…() highlight…() :syntax :syntime :ownsyntax :highlight :colorscheme ColorScheme ColorSchemePre
      v:colornames`,
  },
  {
    reason: 'spelling',
    groups: 'spell',
    tags: ':spell… :mkspell [s ]s z= zg zG zw zW zug zuG zuw zuW i_CTRL-X_CTRL-S i_CTRL-X_s SpellFileMissing',
  },
  { reason: 'diff mode', tags: 'diff_…() :diff… do dp [c ]c DiffUpdated v:fname_diff v:fname_new' },
  {
    reason: 'tags, through which help and cscope work too',
    groups: 'tag',
    tags: `cscope_connection() :tag :tags :pop :ppop :ltag :stag :stjump :stselect :pt… :tNext :tfirst :tjump :tlast :tnext
      :tprevious :trewind :tselect :…cscope :cstag :help… :lhelpgrep :exusage :viusage CTRL-] CTRL-T g] g_CTRL-] v_CTRL-]
      CTRL-W_] CTRL-W_CTRL-] CTRL-W_} CTRL-W_g] CTRL-W_g} CTRL-W_g_CTRL-] i_CTRL-X_CTRL-] <F1> <Help> i_<F1> i_<Help>`,
  },
  {
    reason: 'the terminal, and terminal windows',
    groups: 'terminal',
    tags: `terminalprops() :terminal :shell :stop :suspend :fixdel :winsize :tmap :tmapclear :tnoremap :tunmap CTRL-Z
      i_CTRL-Z …CTRL-SHIFT-… Term… TextChangedT VimSuspend VimResume FocusGained FocusLost v:term…`,
  },
  {
    reason: 'the GUI, the mouse and the window system',
    groups: 'gui server',
    tags: `browse() browsedir() getmouse…() getimstatus() test_gui_event() test_mswin_event() test_setmouse() debugbreak()
      :gui :gvim :browse :promptfind :promptrepl :simalt :tearoff :winpos :xrestore :nb… …Mouse> …ScrollWheel… GUI…
      RemoteReply v:beval_… v:mouse_… v:windowid v:servername`,
  },
  {
    reason: 'swap and viminfo files',
    tags: 'swap…() :swapname :recover :preserve :rviminfo :wviminfo :oldfiles SwapExists v:swap… v:oldfiles',
  },
  { reason: 'the netrw plugin defines it, and it opens a program of the desktop', tags: 'gx' },
  {
    reason: "needs a C library, or Vim's own C internals",
    groups: 'sound',
    tags: `libcall…() luaeval() mzeval() perleval() py…eval() rubyeval() test_alloc_fail() test_refcount() test_getvalue()
      test_void() test_unknown()
      :lua… :mz… :perl… :py… :ruby… :tcl :tcldo :tclfile`,
  },
  {
    reason: 'Vim9 script',
    tags: `exists_compiled() :vim9… :def :defcompile :enddef :disassemble :var :final :export :import :class :endclass
      :abstract :enum :endenum :interface :endinterface :public :static :this :type :++ :-- :{ :} v:t_class v:t_object`,
  },
];

/** Gives the test for a list of help tags in which `…` stands for any text. */
export function tagMatcher(tags: string): (tag: string) => boolean {
  const sources = tags
    .trim()
    .split(/\s+/)
    .map((tag) => tag.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*'));
  const pattern = new RegExp(`^(?:${sources.join('|')})$`);
  return (tag) => pattern.test(tag);
}

const matchers = EXCLUSIONS.map(({ tags }) => tagMatcher(tags));

export function reasonOutOfScope({ tag, groups = [] }: Item): string | undefined {
  const excludes = (exclusion: Exclusion, index: number): boolean =>
    matchers[index](tag) || groups.some((group) => exclusion.groups?.split(' ').includes(group));
  return EXCLUSIONS.find(excludes)?.reason;
}
