// Ex commands that edit or show text.
import type { Rules } from '../grammar/grammar.ts';
import { calls, commands, lined, raw, spaced } from './notation.ts';

const addresses: Rules = {
  address: [
    '12×«1¦.¦$¦2»',
    '2×«3¦0¦+¦-¦$-1¦.+1¦1+1»',
    '1.5×«/«\\w¦o¦.¦«searchPattern»»/¦?«a¦o¦.»?»«5×¦+1¦-»',
    raw`0.4×«'a¦'<¦'>¦'[¦''¦\/¦\&¦99¦-9»`,
  ],
  range: [
    '5×',
    '4×%',
    '3×«address»',
    '4×«1,2¦1,$¦.,$¦2,$¦1,.¦2,3¦1;+1¦,+»',
    '0.8×«address»«,¦;»«address»',
    '0.1×«*¦1,2,2¦,»',
  ],
  register: spaced('4×a 2×b A " 0 1 2 - _ z'),
  readRegister: ['8×«register»', '«.¦:¦/¦%»'],
  exRegister: spaced('3×a b A _ -'),
  exCount: ['5×', ' «1¦2¦3¦9»'],
  printFlags: ['7×', ' «p¦l¦#¦#l»'],
  bang: ['3×', '!'],
};

const editing: Rules = {
  substituteFlags: ['4×', '4×g', '3×«¦&»«g¦e¦i¦I¦n¦p¦#¦l¦r»«¦g¦e»«exCount»'],
  lineCommand: commands(raw`
    3×«range» d[elete],y[ank] →«¦¦ «exRegister»»«exCount»
    0.2×«range» dl,dp
    3×«range» m[ove] → «address»
    «range» co[py],t → «address»
    2×«range» j[oin] →«bang»«exCount»«printFlags»
    «range» > →«¦>¦>>»«exCount»«printFlags»
    «range» < →«¦<»«exCount»«printFlags»
    2×yank «¦a»|«¦«address»» pu[t] →«bang»« =«'x'¦[1, 2]¦1.5¦line('.')»¦¦ «exRegister»»
    0.5×«range» p[rint],nu[mber],l[ist],#,P[rint] →«exCount»«printFlags»
    0.4×«range» =
    0.5×«¦«address»» z →«¦+¦-¦.¦^¦=¦#»«¦3¦1»
    0.6×«range» ce[nter],ri[ght],le[ft] →«¦ 20¦ 4¦ 0»
    «range» ret[ab] →«bang»«¦ 4¦ 2¦ 0¦ 2,4»
    3×«range» sor[t] →«bang» «¦u¦i¦n¦iu¦x¦f¦b¦o¦l¦nu»«3×¦ /«searchPattern»/¦r /«searchPattern»/»
    10×«%¦«range»» s[ubstitute] →«8×/«searchPattern»/«replacement»/«substituteFlags»¦#«searchPattern»#«replacement»¦/«searchPattern»¦0.5×//«replacement»/»
    0.3×«range» sm[agic],sno[magic] →/«searchPattern»/«replacement»/«substituteFlags»
    0.6×s/«a¦o¦.»/«replacement»/e|«range» &,~ →«substituteFlags»
    0.7×«¦«address»» ma[rk],k → «a¦b¦A¦<¦>¦[¦'»
    0.3×delm[arks] →«!¦ a¦ a-c¦ <>¦ A.^»
    0.3×«¦3¦20» go[to] →«¦ 7»
    0.8×u[ndo],red[o]
    0.3×u[ndo] → «0¦1¦2»
    0.3×ea[rlier],lat[er] →«¦ 1¦ 2¦ 1f»
    0.2×undoj[oin]
    0.2×as[cii]
    0.2×noh[lsearch]
    0.2×cle[arjumps]
    0.6×«range» fo[ld]
    0.3×%fold|«range» foldo[pen],foldc[lose] →«bang»`),
  showCommand: commands(`
    reg[isters],di[splay] → «a¦"0¦ab1-¦/»
    marks →«¦ a¦ <>[]»
    ju[mps],changes,undol[ist]
    his[tory] →«¦ /¦ all¦ : -1»
    0.5×il[ist],is[earch],ij[ump],dli[st],ds[earch],dj[ump],isp[lit],ps[earch],dsp[lit] →«bang» «foo¦/a/¦2 foo»
    0.3×che[ckpath]
    0.5×dig[raphs] → «ab 233¦a¦xy 9731 yx 65»
    0.5×mat[ch] → «Search /a/¦none»
    0.3×redr[aw],redraws[tatus],redrawt[abline]`),
  textBlock: ['«blockLine*».'],
  blockLine: ['«line»\n'],
  innerCommand: [
    '8×«lineCommand»',
    '3×normal«¦!» «plainKeys+3»',
    '2×call «editCall»',
    "«echo line('.')¦d¦m0¦t.¦j¦s//X/¦»",
  ],
  modifier: commands(`
    sil[ent] →«¦!»
    keepj[umps],kee[pmarks],keepp[atterns],loc[kmarks],keepa[lt],noa[utocmd],nos[wapfile],uns[ilent],conf[irm]
    0.5×filt[er] →«¦!» /«a¦o»/`),
  editCommand: [
    '45×«lineCommand»',
    '3×«lineCommand» | «lineCommand»',
    '3×«modifier» «lineCommand»',
    '2×«address»',
    '3×«showCommand»',
    '0.5×⟦:filter⟧filter«bang» /«a¦o»/ «showCommand»',
    '7×call «editCall»',
    '10×echo «editCall»',
    ...commands(`
      6×«¦«range»» g[lobal] →«bang»/«searchPattern»/«innerCommand»
      2×«range» v[global] →/«searchPattern»/«innerCommand»
      0.5×«range» g[lobal] →/«searchPattern»/«g¦v»/«searchPattern»/«innerCommand»
      4×«range» norm[al] →«bang» «plainKeys+»
      0.5×«¦«address»» a[ppend],i[nsert],c[hange] →«bang»↵«textBlock»
      0.4×«range» foldd[oopen],folddoc[losed] → «innerCommand»
      0.05×set cpoptions+=* | let @e = «'lineCommand»↵ * →e
      0.3×let @e = «'lineCommand» | «¦«address»» @ →e«¦↵⟦:@@⟧@@»
      0.1×star[tinsert],startr[eplace],startg[replace],stopi[nsert] →«bang»`),
  ],
};

const functions: Rules = {
  lineNumber: spaced("3×1 2×2 2×'.' 2×'$' 3 0 0.5×99 0.3×-1 0.2×'x' 0.1×[]"),
  column: spaced('2×1 2 3 5 0 99'),
  markName: spaced(`3×'.' '$' "'a" "'<" "'>" "'[" "']" "''" "'." "'^" 'v' 'w0' 'w$'`),
  placeList: ['[0, «1¦2¦3¦99¦0», «column», «0¦0¦2»«3×¦, 7»]'],
  newLines: ["3×«'plainText»", "2×[«'plainText», 'b']", '«[]¦"a\\nb"¦7»'],
  searchFlags: ["'«¦b»«¦c¦e¦n¦W¦w¦s¦z¦p»«¦¦n¦W»'"],
  editCall: calls(`
    getline lineNumber ? lineNumber; setline,append lineNumber ^newLines; getbufline «'%'¦1¦2» lineNumber ? lineNumber
    getbufoneline '%' lineNumber; setbufline,appendbufline «'%'¦1» lineNumber ^newLines; deletebufline '%' lineNumber ? lineNumber
    indent,cindent,lispindent,nextnonblank,prevnonblank,line2byte lineNumber; byte2line «1¦5¦12¦99¦0»
    foldclosed,foldclosedend,foldlevel,foldtextresult lineNumber; foldtext
    line,col,charcol,getpos,getcharpos markName; virtcol ««markName»¦[1,'$']¦[1,3]» ? flag; virtcol2col 0 1 column
    cursor,setcursorcharpos «1¦2¦3¦0¦99» column ? «0¦2»; cursor [«1¦2»,«column»,0,9]; setpos,setcharpos markName ^placeList
    getcurpos; getcursorcharpos; wincol; winline; winsaveview; winrestview #{«lnum¦col¦curswant¦topline»:«1¦2¦4»}
    getmarklist ? '%'; getchangelist; getjumplist; changenr; wordcount; shiftwidth ? column; visualmode ? flag; mode ? flag
    search,searchpos «'searchPattern» ? searchFlags «0¦1¦2» 0 «'col(".")<3'¦{->0}»; searchdecl «'foo'¦'a'» ? flag flag
    searchpair,searchpairpos «'('¦'{'¦'a'» «''¦','» «')'¦'}'¦'b'» ? «''¦'b'¦'W'¦'bn'¦'r'¦'rm'¦'c'»
    searchcount #{pattern:«'searchPattern»«¦,maxcount:1»}; getcharsearch; setcharsearch #{char:'a',forward:«0¦1»,until:«0¦1»}
    getreg «'readRegister» ? flag flag; getreginfo,getregtype «'readRegister»; reg_executing; reg_recording
    setreg «'register» ^newLines ? «'v'¦'V'¦'b'¦'b5'¦'a'¦'al'¦'u'»; expand «'<cword>'¦'<cWORD>'¦'<cexpr>'¦'<cfile>'¦'%:t'¦'#'»
    histadd «':'¦'/'¦'='¦'input'» ^«'a'¦'b'»; histget,histdel «':'¦'/'¦'='» ? «-1¦1¦'a'»; histnr «':'¦'/'¦'x'»
    digraph_get «'e:'¦'Co'¦'ab'¦'x'»; digraph_set 'ab' 'é'; digraph_setlist [['ab','x']]; digraph_getlist
    matchadd 'Search' «'searchPattern» 10 «7¦8»; matchaddpos 'Search' [1,[2,1,2]] 10 9; getmatches; clearmatches; matchdelete 7
    matcharg 1; setmatches []; getcellwidths; setcellwidths «[]¦[[0xe9,0xe9,2]]»; getcmdline; getcmdpos; getcmdtype; getcmdwintype
    getcmdcompltype; getcmdscreenpos; setcmdpos 1; setcmdline 'a'; wildmenumode; pumvisible; pum_getpos; complete_info
    complete_add 'a'; getcharmod; inputsave; inputrestore; screenpos 0 1 column
    getcompletion «'tabn'¦'sub'¦'str'¦'Buf'¦'fold'» «'command'¦'function'¦'event'¦'option'¦'cmdline'»
    listener_flush; listener_remove 99`).concat(
    '⟦undotree()⟧undotree().«seq_cur¦seq_last¦save_cur¦synced»',
    "⟦listener_add()⟧!listener_add({_, first, end, added, changes -> execute('echomsg string(changes)', '')})",
    "⟦feedkeys()⟧feedkeys(«\"keyCommand», '«x¦tx¦nx»')",
  ),
};

export const commandRules: Rules = {
  ...addresses,
  ...editing,
  ...functions,
  exLine: lined(`
    30×«editCommand»↵
    2×«setCommand»↵
    3×⟦:execute⟧execute 'normal«bang»' «"keyCommand»↵
    «mapCommand»↵`),
  /** Marks show how a command moves lines. */
  someMarks: ['2×', '⟦:k⟧1kc | $kb | ka\n', "⟦:mark⟧g/^/execute 'mark' nr2char(97 + (line('.') - 1) % 26)\n«1¦$»\n"],
  exProgram: [
    '7×«text»§«cursor»§«3×¦«settings»»«someMarks»«exLine+»',
    '3×«text»§«cursor»§«3×¦«settings»»¶«workspaceScript»',
  ],
};
