// Keys, as whole commands. A command that fails leaves its later keys to be read as other commands, as in real typing.
import type { Rules } from '../grammar/grammar.ts';
import { keys, lined, raw, spaced } from './notation.ts';

const rare = (choices: readonly string[]): string[] => choices.map((choice) => `0.25×${choice}`);

const motions: Rules = {
  count: ['7×', '3×⟦count⟧«2¦2¦3¦1¦4¦9¦25»'],
  character: spaced('4×a 3×o 2×b r f e ( ) , . " x 1 é 日 <Space> <Tab>'),
  markLetter: spaced('3×a b A'),
  searchOffset: ['«e¦e+1¦e-1¦s+1¦b-1¦+1¦-1¦0¦;/a¦;?o»'],
  motion: [
    ...keys(
      raw`4×l 3×h 4×j 3×k 5×w 3×b 4×e 2×W B 2×E 2×ge gE 4×$ 2×^ g_ 2×G 2×gg bar + - _ 2×% 2×( 2×) 2×{ 2×} 1.5×; , 1.5×n N`,
    ),
    ...keys('star # H M L gj gk <CR> <Space> <BS>'),
    ...keys('3×f 1.5×F 2×t 1.5×T', '«character»'),
    ...keys("' ` 0.2×g' 0.2×g`", '«markLetter»'),
    ...rare(keys("'' '( ') '< '> '[ '] '{ '} `` `( `) `< `> `[ `] `{ `} [' ]' [` ]`")),
    "0.5×«'¦`»«.¦^»",
    ...rare(keys('[( [{ ]) ]} [[ ]] [] ][ [m ]m [# ]# [star ]star [/ ]/ [z ]z zj zk gstar g# gd gD g0 g^ g$ gm gM go')),
    ...rare(keys('CTRL-H CTRL-J CTRL-N CTRL-P CTRL-M <NL> <Left> <Right> <Up> <Down> <Home> <End> <C-Home> <C-End>')),
    ...rare(keys('<S-Left> <S-Right> <C-Left> <C-Right> g<Down> g<Up> g<Home> g<End> /<CR> ?<CR>')),
    '3×⟦/⟧/«:searchPattern»«4×¦/«searchOffset»»<CR>',
    '1.5×⟦?⟧?«:searchPattern»«4×¦?«searchOffset»»<CR>',
  ],
  countedMotion: ['30×«count»«motion»', '⟦0⟧0', '0.2×⟦N%⟧«50¦1¦100»%'],
  object: [
    ...keys(
      '5×v_iw 4×v_aw v_iW v_aW 2×v_is 2×v_as 2×v_ip 2×v_ap v_i( v_a( v_i{ v_a{ v_iquote v_aquote v_it v_at gn gN',
    ),
    ...rare(
      keys("v_i) v_a) v_ib v_ab v_i} v_a} v_iB v_aB v_i[ v_a[ v_i] v_a] v_i< v_a< v_i> v_a> v_i' v_a' v_i` v_a`"),
    ),
  ],
  target: [
    '10×«countedMotion»',
    '5×«count»«object»',
    '«⟦o_v⟧v¦⟦o_V⟧V¦⟦o_CTRL-V⟧<C-V>»««countedMotion»¦«object»»',
    '0.1×:normal! «l¦vj¦e»<CR>',
  ],
  scroll: [
    ...keys('CTRL-D CTRL-U CTRL-F CTRL-B CTRL-E CTRL-Y zt zz zb'),
    ...rare(keys('z<CR> z. z- z+ z^ zh zl zH zL zs ze z<Left> z<Right> <PageDown> <PageUp> <S-Down> <S-Up> CTRL-L')),
    '0.2×⟦zN<CR>⟧z5<CR>',
  ],
};

const inserting: Rules = {
  typed: spaced('3×x 2×foo ab b 1 é 日 e\u0301 ( ) { } # . , ; - if').concat('3× ', 'one two '),
  insertKey: [
    '26×«typed»',
    ...keys(
      '4×i_<CR> 4×i_<BS> 2×i_<Tab> 2×i_CTRL-W 1.5×i_CTRL-U i_<Del> i_CTRL-T i_CTRL-D i_<Left> i_<Right> 0.6×i_<Up> 0.6×i_<Down>',
    ),
    ...rare(
      keys(raw`
        i_CTRL-A i_CTRL-@ i_CTRL-E i_CTRL-Y i_CTRL-H i_CTRL-I i_CTRL-J i_CTRL-M i_<NL> i_CTRL-G_j i_CTRL-G_k i_CTRL-G_u i_CTRL-G_U
        i_0_CTRL-D i_^_CTRL-D i_<Home> i_<End> i_<C-Home> i_<C-End> i_<S-Left> i_<S-Right> i_<C-Left> i_<C-Right> i_<S-Up>
        i_<S-Down> i_<PageUp> i_<PageDown> i_<Insert> i_CTRL-] i_CTRL-^ i_CTRL-_ i_CTRL-L i_CTRL-X_CTRL-E i_CTRL-X_CTRL-Y`),
    ),
    ...keys('1.5×i_CTRL-R 0.3×i_CTRL-R_CTRL-R 0.3×i_CTRL-R_CTRL-O 0.3×i_CTRL-R_CTRL-P', '«"¦a¦0¦-¦.¦/»'),
    raw`0.5×<C-R>=«1+1¦'a'¦[1,2]¦col('.')¦"a\nb"¦mode(1)»<CR>`,
    ...keys('0.5×i_CTRL-V 0.1×i_CTRL-Q', '«<Tab>¦<Esc>¦<CR>¦a¦<Left>¦⟦i_CTRL-V_digit⟧«065¦u00e9¦x41¦o101¦9a¦000»»'),
    ...keys('0.5×i_CTRL-K', "«e'¦a*¦Eu¦12¦xx»"),
    "0.1×⟦i_digraph⟧e<BS>'",
    '2×⟦i_CTRL-O⟧«6×¦<C-\\>»<C-O>««countedMotion»¦«simpleEdit»¦d«target»»',
    '2×«f¦¦b¦o»«completion»«completionKey*»',
  ],
  completion: [
    ...keys('4×i_CTRL-N 3×i_CTRL-P i_CTRL-X_CTRL-L i_CTRL-X_CTRL-N i_CTRL-X_CTRL-P'),
    ...rare(keys('i_CTRL-X_CTRL-I i_CTRL-X_CTRL-D i_CTRL-X_CTRL-U i_CTRL-X_CTRL-O i_CTRL-X_CTRL-K i_CTRL-X_CTRL-T')),
    '0.1×⟦i_CTRL-X_CTRL-F⟧ one.t<C-X><C-F>',
    '0.1×⟦i_CTRL-X_CTRL-V⟧<CR>tabn<C-X><C-V>',
    "0.3×⟦complete()⟧<C-R>=complete(col('.'), ['fig', 'foo']) ? '' : ''<CR>",
  ],
  completionKey: spaced('3×<C-N> 2×<C-P> ⟦complete_CTRL-E⟧<C-E> ⟦complete_CTRL-Y⟧<C-Y> <BS> <C-L> <Down> o'),
  insertion: [
    raw`«insertKey*4»«20×⟦i_<Esc>⟧<Esc>¦0.3×⟦i_CTRL-[⟧<C-[>¦0.5×⟦i_CTRL-C⟧<C-C>¦0.3×⟦i_CTRL-\_CTRL-N⟧<C-\><C-N>¦0.1×⟦i_CTRL-\_CTRL-G⟧<C-\><C-G>»`,
  ],
};

const editing: Rules = {
  keyRegister: ['7×', '1.5×⟦quote⟧"«a¦«register»»'],
  operator: [...keys('8×d 4×y 1.5×> 1.5×< g~ gu gU 0.4×g? 1.5×gq 0.7×gw = 0.5×zf 0.5×g@ 0.2×zy')],
  simpleEdit: [
    ...keys('4×x X 3×dd 2×yy D Y 3×J gJ 2×~ 4×p 3×P gp gP 0.5×]p 0.5×[p >> << 0.5×== 2×CTRL-A CTRL-X'),
    ...rare(keys('<Del> ]P [P zp zP g?g? & g&')),
    '«guu¦gUU¦g~~¦gqq¦gww¦gUgU¦g??»',
    ...keys('2×r 0.4×gr', '«x¦x¦é¦日¦<CR>¦<Tab>¦<C-V><CR>¦<C-E>¦<C-Y>¦<C-K>a*»'),
  ],
  insertStart: [...keys('4×i 3×a 2×I 3×A 3×o 2×O 2×R gR s S C cc 0.5×gi 0.5×gI 0.2×<Insert>'), '5×⟦c⟧c«target»'],
  history: keys('5×u 5×. 2×CTRL-R 0.7×U 0.5×g- 0.5×g+ 0.1×<Undo> CTRL-O 0.4×CTRL-I 0.2×<Tab> 0.6×g; 0.3×g,'),
  fold: keys('zF zo zO zc zC za zA zv zx zX zm zM zr zR zn zN zi zd zD zE'),
  information:
    keys(raw`ga g8 CTRL-G g_CTRL-G 0.3×[I 0.3×]I 0.3×[i 0.3×]i 0.2×[D 0.2×]D 0.2×[d 0.2×]d 0.2×[_CTRL-I 0.2×]_CTRL-I
    0.2×[_CTRL-D 0.2×]_CTRL-D 0.2×CTRL-\_CTRL-N 0.2×CTRL-\_CTRL-G 0.2×CTRL-C 0.2×gV`),
  /** Those that `:normal` can be given without notation. */
  plainKeys: spaced('3×x 2×dd dw yy p P J j k w $ 0 ~ >> . u Ax Ix ox cwx vd yiw D fa 2x rx'),
};

const selecting: Rules = {
  visualStart: [...keys('5×v 3×V 4×CTRL-V gv 0.3×gn'), '0.3×«1¦2»«v¦V¦<C-V>»'],
  visualMove: [
    '10×«countedMotion»',
    '4×«j¦l¦jl¦j$¦2j2l¦kh»',
    '3×«count»«object»',
    ...keys('v_o 0.5×v_O 0.3×v_v 0.3×v_V 0.3×v_CTRL-V 0.1×v_gv'),
  ],
  visualEnd: [
    '12×«keyRegister»«visualEdit»',
    '4×«count»«visualShift»',
    '5×«visualInsert»«insertion»',
    '1.5×⟦v_r⟧r«x¦é¦日¦<CR>¦<Tab>»',
    '«⟦v_<Esc>⟧<Esc>¦¦0.2×⟦v_CTRL-C⟧<C-C>¦0.2×⟦v_CTRL-\\_CTRL-N⟧<C-\\><C-N>¦0.1×⟦v_CTRL-\\_CTRL-G⟧<C-\\><C-G>¦0.3×g<C-G>»',
    '⟦v_:⟧:«d¦s/\\%V./X/g¦sort¦t.¦normal Ax¦j¦<C-U>echo visualmode()»<CR>',
    '0.5×⟦v_CTRL-G⟧<C-G>«selectEnd»',
  ],
  visualEdit: keys(
    '5×v_d 4×v_y v_x v_X v_D v_Y 3×v_p v_P v_J 0.5×v_gJ v_~ v_u v_U v_gq v_= 0.3×g? 0.3×gw 0.5×zf 0.3×g@ 0.2×zy',
  ),
  visualShift: keys('2×v_> 2×v_< v_CTRL-A 0.5×v_CTRL-X v_g_CTRL-A 0.3×v_g_CTRL-X'),
  visualInsert: keys('3×v_c 3×v_b_I 3×v_b_A v_s v_C 0.5×v_S 0.5×v_R'),
  selectEnd: ['3×x«insertion»', ...keys('v_<BS> 0.3×v_CTRL-H'), '⟦v_CTRL-O⟧<C-O>«y¦e¦U»<Esc>', '<C-G>d'],
};

const commandLine: Rules = {
  commandKey: [
    '10×«a¦foo¦ b¦é¦1»',
    ...keys('2×c_<BS> 2×c_CTRL-W 2×c_<Left> c_<Right> c_<Del> c_<S-Left> c_<End>'),
    ...rare(
      keys(
        'c_CTRL-H c_CTRL-E c_<S-Right> c_<C-Left> c_<C-Right> c_<Insert> c_CTRL-] c_CTRL-^ c_CTRL-_ c_CTRL-G c_CTRL-T',
      ),
    ),
    ...keys('2×c_CTRL-R 0.3×c_CTRL-R_CTRL-R 0.3×c_CTRL-R_CTRL-O', '«<C-W>¦<C-A>¦<C-L>¦-¦/¦=1+1<CR>»'),
    ...keys('0.5×c_CTRL-V 0.1×c_CTRL-Q', '«<Tab>¦065¦<Esc>»'),
    ...keys('0.5×c_CTRL-K', "e'"),
    "0.1×⟦c_digraph⟧e<BS>'",
    '0.5×<C-R>=getcmdpos() . getcmdtype()<CR>',
  ],
  // A command line that begins with a quote is a comment; the register : shows how it was edited.
  editedLine: lined(raw`
    8×:"  «commandKey+5»«commandEnd»
    2×/«commandKey+3»«¦«⟦c_CTRL-B⟧<C-B>¦⟦c_<Home>⟧<Home>¦⟦c_CTRL-U⟧<C-U>»«commandKey»»«commandEnd»
    2×:"a<CR>:"b<CR>:"«historyKey+3»<CR>
    2×:«tabn¦set shiftw¦echo strl¦let g:¦set ts=¦au BufW¦sil norm¦unlet v:t_»«completeKey+2»<C-B>"<CR>
    0.5×:"a⟦c_CTRL-\_e⟧<C-\>egetcmdline() . 'b'<CR><CR>
    «⟦q/⟧q/¦⟦q?⟧q?¦/a⟦c_CTRL-F⟧<C-F>»«ia<Esc>¦kAo<Esc>¦Afoo»«<CR>¦<CR>¦:q<CR>»
    0.7×⟦q:⟧q:i«:lineCommand»<CR>
    0.4×«⟦Q⟧Q¦⟦gQ⟧gQ»«:lineCommand»<CR>«¦<CR>»visual<CR>
    0.4×:echo «⟦input()⟧input('a')¦input('a', 'b')¦⟦inputdialog()⟧inputdialog('a')¦⟦inputsecret()⟧inputsecret('a')»<CR>«commandKey*»<CR>
    0.2×:echo «⟦getchar()⟧getchar()¦⟦getcharstr()⟧getcharstr()¦⟦confirm()⟧confirm('a', "&x\n&j")¦⟦inputlist()⟧inputlist(['a'])»<CR>«x¦j¦1»<CR>`),
  commandEnd: [
    ...keys('8×c_<CR> c_<Esc>'),
    ...rare(keys(raw`c_<NL> c_CTRL-J c_CTRL-M c_CTRL-C c_CTRL-[ c_CTRL-\_CTRL-N c_CTRL-\_CTRL-G`)),
  ],
  historyKey: keys('3×c_<Up> c_<Down> c_CTRL-P c_CTRL-N c_<S-Up> c_<S-Down> c_<PageUp> c_<PageDown>'),
  completeKey: keys('4×c_<Tab> c_CTRL-I c_<S-Tab> c_CTRL-L c_CTRL-A c_CTRL-D'),
};

const programs: Rules = {
  plainCommand: lined(`
    16×«countedMotion»
    14×«keyRegister»«count»«operator»«target»
    14×«keyRegister»«count»«simpleEdit»
    13×«count»«insertStart»«insertion»
    13×«visualStart»«visualMove*»«visualEnd»
    4×«y«target»¦yy¦<C-V>«visualMove+2»y¦v«visualMove»y¦dw»«countedMotion?»«count»«p¦P¦gp¦gP¦]p¦zp¦vp¦Vp¦<C-V>jp»
    9×«aimed»
    9×«count»«history»
    1.5×⟦m⟧m«a¦a¦b¦A¦<lt>¦[¦'»
    1.5×«count»«scroll»
    0.7×«¦3×zfj»«count»«fold»
    0.5×«count»«information»
    0.6×«⟦gh⟧gh¦⟦gH⟧gH¦⟦g_CTRL-H⟧g<C-H>¦<S-Right>»«¦<Right>¦<Down>¦<S-End>»«selectEnd»
    0.3×"=«'x'¦[1,2]¦1.5»<CR>«p¦P»
    0.1×⟦N<Del>⟧23<Del>«l¦x»`),
  // From a random cursor most bracket motions, objects and increments fail, so these first go to what they act on.
  aimed: lined(raw`
    3×/[([{]<CR>«2×¦l»«useOf»«3×%¦i(¦a(¦i{¦a{¦i[¦[(¦])¦]}»
    /["']<CR>«¦l»«useOf»«i"¦a"¦i'¦a'»
    0.5×/<lt>\a><CR>«¦3l»«useOf»«it¦at¦i<lt>¦a>»
    2×«{¦}¦/^\s*$<CR>»«useOf»«count»«ip¦ap¦is¦as¦}¦{»
    2×/«\d¦-\d¦0\w»<CR>«¦h¦l»«count»«<C-A>¦<C-X>»`),
  useOf: ['4×«keyRegister»d', '2×«keyRegister»y', '«operator»'],
  keyCommand: lined(raw`
    40×«plainCommand»
    2×⟦:⟧«6×¦⟦N:⟧2»:«:lineCommand»<CR>«5×¦⟦@:⟧@:»
    0.4×:«range»s/«:searchPattern»/X/«gc¦c»<CR>«answer+»<Esc>
    1.2×«editedLine»
    2×⟦q⟧qq«plainCommand+3»q«count»⟦@⟧@q«2×¦⟦@@⟧@@»`),
  answer: spaced('3×y 2×n a l q'),
  workspaceKey: [
    '6×«count»«windowKey»',
    '6×«plainCommand»',
    ...keys('gt gT g<Tab> CTRL-^ 0.1×<C-Tab> 0.1×ZZ'),
    '0.1×⟦ZQ⟧<C-\\><C-N>ZQ',
    '2×:«tabnew¦edit one.txt¦split two.txt¦set hidden»<CR>',
    `otwo.txt 2<Esc>0«${keys('gf gF [f ]f CTRL-W_f CTRL-W_F CTRL-W_gf CTRL-W_gF CTRL-W_CTRL-F').join('¦')}»`,
    '0.2×⟦CTRL-W_:⟧<C-W>:echo 1<CR>',
  ],
  mappedProgram: lined(raw`
    3×«⟦:nnoremap⟧nnoremap¦⟦:nmap⟧nmap¦⟦:noremap⟧noremap» «¦¦<silent> ¦<buffer> », «plainCommand+2»↵«¦nnoremap ,x dd↵»§«plainCommand?»«count»,«¦x¦.¦u¦,»
    ⟦:nnoremap⟧nnoremap <expr> , «⟦v:count⟧v:count . 'x'¦⟦v:count1⟧v:count1 . 'l'¦'i' . ⟦v:register⟧v:register . ⟦v:prevcount⟧v:prevcount . '<Esc>'»↵§«keyRegister»«count»,«¦.»
    ⟦:onoremap⟧onoremap , ««target»¦:<C-U>normal! viw<CR>¦<Cmd>normal! e<CR>¦:<C-U>echo ⟦v:operator⟧v:operator<CR>»↵§«count»«operator»,«¦.¦w.»
    «⟦:xnoremap⟧xnoremap¦⟦:vmap⟧vmap¦⟦:snoremap⟧snoremap» , «««visualMove»¦«visualEnd»»¦<Cmd>echo mode()<CR>»↵§«v¦V¦gh¦<C-V>j»,«visualEnd»
    2×«⟦:inoremap⟧inoremap¦⟦:imap⟧imap¦⟦:lnoremap⟧set iminsert=1↵lnoremap» «,¦,,¦,x» «insertKey+3»↵§«count»«insertStart»«insertKey?»,«¦,¦x»«insertion»«¦.¦u»
    2×«⟦:iabbrev⟧iabbrev¦⟦:inoreabbrev⟧inoreabbrev¦⟦:abbreviate⟧abbreviate» «ab¦#b¦ab.» «insertKey+2»↵§«insertStart»«insertKey?»«ab¦ ab¦#b¦ ab.»«insertion»«¦.»
    0.5×«⟦:cnoremap⟧cnoremap¦⟦:cabbrev⟧cabbrev» ab «commandKey+2»↵§:" ab«commandKey*»<CR>
    2×augroup fuzz↵autocmd «keyEvent»«¦,«keyEvent»» * «eventBody»↵augroup END↵§«keyCommand+3»`),
  keyProgram: lined(`
    10×«text»§«cursor»§«lastPattern»§«warmUp»«keyCommand+5»
    7×«text»§«cursor»§«lastPattern»«settings»§«warmUp»«keyCommand+»
    2×«text»§«cursor»§«mappedProgram»
    «text»§«cursor»§«1,2fold¦2,$fold¦set foldmethod=indent shiftwidth=2¦set foldmethod=marker»↵§«foldKey+5»
    0.7×«text»§«cursor»§§¶«workspaceKey+6»`),
  /** Gives later commands a register, a mark and a character search to use. */
  warmUp: ['«¦3×⟦y⟧«¦"a»«yl¦yy¦yiw»»«2×¦⟦m⟧ma»«3×¦⟦f⟧fa»'],
  lastPattern: ['2×', "let @/ = «'o'¦'a'¦'\\w\\+'»\n"],
  foldKey: ['2×«plainCommand»', '«count»«fold»'],
};

export const keyRules: Rules = { ...motions, ...inserting, ...editing, ...selecting, ...commandLine, ...programs };
