// Buffers, windows, tab pages, files, autocommands, quickfix lists and mappings. Every file name is written out here.
import type { Rules } from '../grammar/grammar.ts';
import { calls, commands, keys, lined, raw, spaced } from './notation.ts';

const buffersAndWindows: Rules = {
  fileName: spaced('4×one.txt 3×two.txt new.txt sub/three.txt 0.5×dos.txt 0.5×latin.txt 0.5×odd.txt'),
  editArguments: ['8× «fileName»', ' «+2¦+¦+/b¦++ff=unix¦++enc=latin1¦++bin¦++ff=dos» «fileName»', '0.5×«¦ #¦ %»'],
  bufferName: ['4×«1¦2¦3»', '2×«one¦two¦#»'],
  placing: [
    '8×',
    ...commands(`
      vert[ical],abo[veleft],bel[owright],to[pleft],bo[tright],lefta[bove],rightb[elow],tab,hor[izontal],hid[e],keepa[lt]`).map(
      (choice) => `0.4×${choice} `,
    ),
  ],
  bufferCommand: commands(`
    4×e[dit] →«bang»«editArguments»
    0.4×vie[w],vi[sual],ex,dr[op],fin[d],bad[d],balt,ped[it] → «fileName»
    0.7×ene[w] →«bang»
    2×b[uffer] →«bang» «bufferName»
    0.4×bn[ext],bp[revious],bN[ext],bf[irst],bl[ast],br[ewind],bm[odified] →«bang»
    0.7×bd[elete],bw[ipeout],bun[load] →«bang»«¦ «bufferName»»
    0.3×«placing» sb[uffer] → «bufferName»
    0.1×sbn[ext],sbp[revious],sbN[ext],sbf[irst],sbl[ast],sbr[ewind],sbm[odified],ba[ll],sba[ll],unh[ide],sun[hide]
    0.5×ls,buffers,files →«bang»
    0.6×f[ile] →«¦ new.txt¦!»
    0.5×bufd[o],windo,tabd[o],argdo → «innerCommand»
    0.1×checkt[ime]`),
  argumentCommand: commands(`
    3×ar[gs] →«¦! one.txt two.txt¦ *.txt»
    «¦¦0¦$» arga[dd],arge[dit] → «fileName»
    argd[elete] → «one.txt¦*¦t*»
    n[ext],N[ext],prev[ious],fir[st],la[st],rew[ind] →«bang»
    0.7×argu[ment],sa[rgument] → «1¦2»
    0.3×sn[ext],sN[ext],spr[evious],sfir[st],sla[st],sre[wind],al[l],sal[l],argded[upe],argl[ocal],argg[lobal],wn[ext],wN[ext],wp[revious]`),
  windowKey: keys(`
    3×CTRL-W_s 3×CTRL-W_v 3×CTRL-W_w CTRL-W_W CTRL-W_p CTRL-W_h CTRL-W_j CTRL-W_k CTRL-W_l CTRL-W_t CTRL-W_b CTRL-W_c CTRL-W_o
    CTRL-W_n CTRL-W_r CTRL-W_R CTRL-W_x CTRL-W_H CTRL-W_J CTRL-W_K CTRL-W_L CTRL-W_T CTRL-W_+ CTRL-W_- CTRL-W_< CTRL-W_> CTRL-W_=
    CTRL-W__ CTRL-W_bar CTRL-W_^ CTRL-W_S CTRL-W_z CTRL-W_P CTRL-W_gt CTRL-W_gT CTRL-W_g<Tab> CTRL-W_i CTRL-W_d`).concat(
    keys(`
      CTRL-W_CTRL-B CTRL-W_CTRL-C CTRL-W_CTRL-D CTRL-W_CTRL-H CTRL-W_CTRL-I CTRL-W_CTRL-J CTRL-W_CTRL-K CTRL-W_CTRL-L CTRL-W_CTRL-N
      CTRL-W_CTRL-O CTRL-W_CTRL-P CTRL-W_CTRL-R CTRL-W_CTRL-S CTRL-W_CTRL-T CTRL-W_CTRL-V CTRL-W_CTRL-W CTRL-W_CTRL-X CTRL-W_CTRL-^
      CTRL-W_CTRL-_ CTRL-W_<Down> CTRL-W_<Up> CTRL-W_<Left> CTRL-W_<Right> CTRL-W_q CTRL-W_CTRL-Q`).map(
      (key) => `0.2×${key}`,
    ),
  ),
  windowCommand: commands(`
    3×«placing»«4×¦5» sp[lit],vs[plit] →«2×¦«editArguments»»
    «placing» new,vne[w]
    0.2×sv[iew],sf[ind],tabf[ind] → «fileName»
    «¦¦1¦2¦$» clo[se],on[ly] →«bang»
    «¦¦1¦2¦$» hid[e]
    0.5×q[uit] →«bang»
    0.1×pc[lose],sync[bind]
    «¦vertical » res[ize] →«¦ 5¦ +2¦ -3¦ 0»
    3×«¦¦2» winc[md] → «w¦p¦j¦k¦h¦l¦x¦r¦=¦_¦H¦J¦K¦L¦T¦t¦b¦o»
    4×exe[cute] → 'normal! «¦¦2¦5»' . «"windowKey»
    «¦¦0¦$» tabnew,tabe[dit] →«¦ «fileName»»
    0.4×tabn[ext],tabp[revious],tabN[ext],tabm[ove],tabc[lose] →«¦¦ 1¦ 2¦ $¦ +1¦ -1»
    0.3×tabfir[st],tabl[ast],tabr[ewind],tabo[nly],tabs`),
  fileCommand: commands(`
    4×«3×¦«range»» w[rite] →«!¦»«4× «fileName»¦¦ >> one.txt¦ ++ff=dos new.txt¦ ++enc=latin1 new.txt»
    3×«¦«address»» r[ead] →«¦¦ ++edit» «fileName»
    0.5×up[date],wa[ll]
    0.5×sav[eas] →«bang» «fileName»
    0.1×x[it],exi[t],wq,wqa[ll],xa[ll],qa[ll],quita[ll] →«bang»
    0.2×cd,lc[d],tc[d],chd[ir],lch[dir],tch[dir] → sub
    0.2×pw[d]`),
  windowNumber: spaced('2×0 2×1 2 3'),
  workspaceCall: calls(`
    argc; argidx; arglistid; argv ? «0¦1¦-1»; bufadd «'fileName»; bufexists,buflisted,bufloaded,bufload,bufname,bufnr,bufwinid,bufwinnr «1¦2¦'one.txt'¦'#'¦'%'»
    buffer_exists,buffer_name,buffer_number «1¦2»; last_buffer_nr; prompt_getprompt 1; bufnr '$'; tabpagebuflist ? «1¦2»; tabpagenr ? «'$'¦'#'»; tabpagewinnr «1¦2» ? «'$'¦'#'»; winnr ? «'$'¦'#'¦'j'¦'2l'¦'k'»
    winbufnr,winheight,winwidth,win_screenpos,win_gettype windowNumber; winlayout; winrestcmd; win_findbuf «1¦2»; win_getid ? «1¦2» «1¦2»
    win_gotoid,win_id2tabwin,win_id2win «1000¦1001¦1002»; win_move_separator,win_move_statusline windowNumber «2¦-3»
    win_splitmove «1¦2» «2¦1» ? #{vertical:«0¦1»,rightbelow:«0¦1»}; win_execute «1000¦1001» ^«'lineCommand»; gettabinfo; getwininfo ? 1000
    getbufvar «1¦2¦'%'» «'v'¦'&ts'¦'&modified'¦'changedtick'» ? 0; setbufvar «1¦2» «'v'¦'&ts'» ^4; getwinvar windowNumber «'v'¦'&list'¦''» ? 0
    setwinvar windowNumber «'v'¦'&list'» ^1; gettabvar «1¦2» «'v'¦''» ? 0; settabvar «1¦2» 'v' ^1; gettabwinvar «1¦2» windowNumber 'v' ? 0
    settabwinvar «1¦2» windowNumber «'v'¦'&list'» ^1; haslocaldir ? windowNumber; chdir 'sub'
    autocmd_add [#{group:'fuzz',event:'BufEnter',pattern:'*',cmd:'echo1'}]; autocmd_get #{group:'fuzz'}; autocmd_delete [#{group:'fuzz'}]`).concat(
    "⟦getbufinfo()⟧map(getbufinfo(), '[v:val.bufnr, v:val.changed, v:val.hidden, v:val.lnum, v:val.windows]')",
  ),
};

/** Each line of `text` is for quickfix lists, and with `l` for `c` for location lists. */
function forBothLists(text: string): string[] {
  return ['c', 'l'].flatMap((letter) => commands(text.replaceAll('%', letter)));
}

const lists: Rules = {
  errorLines: ["['one.txt:2:first', 'one.txt:3:2:second', 'noise', 'two.txt:1:third']", "'two.txt:2:only'", '[]'],
  quickfixCommand: [
    ...forBothLists(`
      0.5×%ex[pr],%gete[xpr] → «errorLines»
      0.2×%f[ile],%g[etfile],%addf[ile] → errors.txt
      0.1×%b[uffer],%getb[uffer]
      %ne[xt],%p[revious],%N[ext],%fir[st],%la[st],%r[ewind] →«!¦»
      0.3×%nf[ile],%pf[ile],%Nf[ile],%af[ter],%bel[ow],%abo[ve],%ol[der],%new[er],%hi[story],%cl[ose],%w[indow],%bo[ttom]
      %% →«!¦»«¦ 2¦ 9»
      %op[en],%li[st]
      0.5×%do,%fdo → «innerCommand»`),
    ...commands(`
      0.3×cadde[xpr],lad[dexpr] → «errorLines»
      0.2×cad[dbuffer],laddb[uffer],cbe[fore],lbe[fore]
      vim[grep],vimgrepa[dd],lv[imgrep],lvimgrepa[dd] →«!¦» /«searchPattern»/«¦g¦j» «one.txt¦one.txt two.txt¦*.txt»`),
    '6×echo «quickfixCall»',
  ],
  quickfixCall: calls(`
    getqflist ? #{«idx¦size¦title¦nr¦items»:0}; getloclist 0 ? #{«idx¦size¦title»:0}
    setqflist [#{filename:'one.txt',lnum:2,text:'a'}] ? «'a'¦'r'¦'f'»; setloclist 0 ^[#{bufnr:1,lnum:1,col:2}] ? «'a'¦'r'»`),
};

const events: Rules = {
  eventBody: lined(`
      8×echomsg 'event' expand('<afile>:t') expand('<abuf>') line('.')
      echomsg ⟦v:event⟧v:event ⟦v:cmdarg⟧v:cmdarg ⟦v:insertmode⟧v:insertmode mode(1)
      2×«call setline(1, 'event')¦normal! G¦let v:char = 'c'¦throw 'oops'¦call Missing()»`),
  commonEvent: spaced(
    'BufEnter BufLeave WinEnter WinLeave BufWinEnter BufNew BufReadPost BufWritePre BufUnload BufHidden',
  ).map((name) => `⟦${name}⟧${name}`),
  keyEvent: spaced(`
    InsertEnter InsertLeave InsertLeavePre InsertCharPre InsertChange TextYankPost ModeChanged CmdlineEnter CmdlineLeave
    CmdlineChanged CmdwinEnter CmdwinLeave CompleteDone CompleteDonePre TextChanged TextChangedI CursorMoved CursorMovedI`).map(
    (name) => `⟦${name}⟧${name}`,
  ),
  moreEvents: [',«event»'],
  autocommand: [
    '⟦:augroup⟧⟦:autocmd⟧augroup fuzz\nautocmd «««commonEvent»¦«event»»«moreEvents*6»¦«commonEvent»» «4×*¦*.txt¦one.*¦<buffer>» «4×¦++once ¦++nested »«eventBody»\naugroup END\n',
  ],
  eventCommand: commands(`
    do[autocmd],doautoa[ll] → «¦<nomodeline> »fuzz «commonEvent»«¦ one.txt»
    au[tocmd] →«¦!» fuzz«¦ «commonEvent»»`),
};

const MAP_MODES = ['n', 'v', 'x', 's', 'o', 'i', 'c', 'l'];

const mappings: Rules = {
  mapKeys: spaced('3×, 2×,a ,b x <F2> é'),
  mapCommand: [
    ...MAP_MODES.flatMap((mode) =>
      commands(`
        ${mode}map,${mode}noremap → «4×¦<silent> ¦<buffer> ¦<nowait> ¦<unique> »«mapKeys» «x¦dw¦<Nop>¦a<lt>b¦<C-A> ¦<Bar>»
        0.3×${mode}map →«¦ ,»
        0.2×${mode}unmap → «mapKeys»
        0.1×${mode}mapclear`),
    ),
    ...commands(`
      2×map,no[remap] →«bang» «mapKeys» «x¦dw¦<Esc>¦»
      0.5×unm[ap] →«bang» «mapKeys»
      0.3×mapc[lear],abc[lear],iabc[lear],cabc[lear]
      0.7×ab[breviate],ia[bbrev],ca[bbrev],norea[bbrev],inorea[bbrev],cnorea[bbrev] → «ab¦foo¦#a»«3× long one¦»
      0.2×una[bbreviate],iuna[bbrev],cuna[bbrev] → ab`),
    '12×echo «mapCall»',
  ],
  mapCall: calls(`maparg,mapcheck «'mapKeys» ? «''¦'n'¦'i'¦'v'» flag; hasmapto «'x'¦'dw'» ? «'n'¦'i'»`).concat(
    "⟦maplist()⟧map(maplist(), 'v:val.lhs . v:val.mode')",
    "⟦mapset()⟧map(maplist(), {_, entry -> mapset('n', 0, entry)})",
  ),
};

export const workspaceRules: Rules = {
  ...buffersAndWindows,
  ...lists,
  ...events,
  ...mappings,
  workspaceLine: lined(`
    5×«bufferCommand»↵
    6×«windowCommand»↵
    3×«fileCommand»↵
    2×«lineCommand»↵
    3×echo «workspaceCall»↵
    0.3×«setCommand»↵`),
  argumentLine: ['3×«argumentCommand»\n', '«workspaceLine»'],
  quickfixLine: ['4×«quickfixCommand»\n', '«workspaceLine»'],
  eventLine: ['5×«workspaceLine»', '«eventCommand»\n'],
  mapLine: ['«mapCommand»\n'],
  workspaceScript: lined(raw`
    5×«¦set hidden↵¦edit one.txt↵¦set hidden↵edit one.txt↵split two.txt↵»«workspaceLine+5»
    2×«¦set hidden↵»args one.txt two.txt dos.txt↵«argumentLine+»
    2×«¦set hidden↵»cexpr «errorLines»↵«¦lgetexpr «errorLines»↵»«quickfixLine+»
    3×«autocommand+2»«eventLine+»
    «mapLine+5»`),
};
