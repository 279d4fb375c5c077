// The functions that need no buffer, by the type that they return.
import type { Rules } from '../grammar/grammar.ts';
import { calls, lined, raw, spaced } from './notation.ts';

const byType: Rules = {
  numberCall: calls(`
    len container; strlen,strcharlen,strwidth,charclass string; strchars,char2nr string ? flag; strdisplaywidth string ? small
    str2nr numeral ? base flag; stridx,strridx string needle ? index; match,matchend haystack «'searchPattern» ? index small
    byteidx,byteidxcomp,strgetchar string index; charidx string index ? flag; empty,type value; abs,invert number
    and,or,xor number number; float2nr,isinf,isnan float; min,max ««numbers»¦«numbers»¦#{a:1,b:-2}¦«list»»
    count list value ? flag near; count string needle ? flag; count dict value; index list value ? index flag
    index blob small ? index; indexof ««list»¦«blob»» predicate ? #{startidx:«index»}; has_key dict key; exists existing
    has feature ? flag; islocked «'g:l'¦'g:d.a'¦'g:l[0]'¦'g:n'¦'g:none'¦'v:true'»; rand srand(«number»)`),
  floatCall: calls(`
    abs,round,ceil,floor,trunc,exp,log,log10,sqrt,sin,cos,tan,asin,acos,atan,sinh,cosh,tanh float
    fmod,pow,atan2 float float; str2float numeral ? flag`),
  stringCall: [
    ...calls(`
      string,typename,json_encode,js_encode value; tolower,toupper,strtrans,keytrans,fnameescape,sha256,gettext string
      nr2char codePoint ? flag; list2str [«codePoint»,«codePoint»] ? flag; escape string needle; shellescape string ? flag
      tr string «'ab'¦'éa'¦'o日'» «'xy'¦'語b'¦'AA'¦0.2×'x'»; trim «2×«'paddedText»¦«string»» ? «2×"\\x20a\\t"¦«needle»» «0¦1¦2¦0.2×3»; repeat string small
      matchstr haystack «'searchPattern» ? index small; substitute string «'searchPattern» replacer «''¦'g'»
      strpart,strcharpart string index ? index flag; slice string index ? index; join list ? needle
      iconv string encoding encoding; strftime timeFormat «0¦86399¦1700000000¦-1»; execute «'simpleStatement» ? «''¦'silent'¦'silent!'»
      simplify 'a/b/c/d/e/«pathPart+5»'; pathshorten,glob2regpat,isabsolutepath pathText; pathshorten pathText small; fnamemodify pathText «'nameModifier+3»
      submatch small ? flag; fullcommand commandName; remove g:l index`),
    '12×⟦printf()⟧printf(«formatAndValue»)',
  ],
  listCall: calls(`
    copy list; deepcopy list ? flag; add list value; insert list value ? near; extend,extendnew list list ? near
    map,mapnew list mapper; filter list predicate; sort,uniq list ? order; sort ««numbers»¦«strings»» ? order; reverse list
    slice list index ? index; remove list near near; repeat list small; flatten,flattennew list ? small; range small
    range index «3¦5¦9¦«index»» ? «1¦2¦3¦-1¦0¦«index»¦«small»»; split string ? «'searchPattern» flag; keys,values,items dict
    items ««list»¦«string»»; str2list string ? flag; blob2list blob; srand number
    matchlist,matchstrpos haystack «'searchPattern» ? index small
    matchfuzzy,matchfuzzypos strings «'a'¦'fo'¦'ba'¦'Fb'¦'é'¦''» ? «{}¦#{limit:1}¦#{matchseq:1}»`),
  dictCall: calls(`
    copy,deepcopy dict; extend,extendnew dict dict ? «'force'¦'keep'¦0.4×'error'¦0.1×'x'»; map,mapnew dict mapper
    filter dict predicate`),
  blobCall: calls(`
    copy,reverse blob; list2blob [«small»,«small»]; add blob small; insert blob small ? near; remove blob near near
    slice blob index ? index; repeat blob small; map,mapnew blob «'v:val+1'¦'v:key'¦«mapper»»; filter blob predicate`),
  functionCall: calls(
    `function,funcref 'Pair' ? list dict; function functionName ? list; function function('Pair',[1]) dict`,
  ),
  valueCall: calls(`
    get list index ? value; get dict key ? value; get blob index ? value; remove list near; remove dict 'a'; remove blob near
    get namedFunction «'name'¦'func'¦'args'¦'dict'»; reduce ««list»¦«blob»¦«string»» reducer ? value; eval «'value»
    call ««functionName»¦«namedFunction»» [«value»] ? dict; json_decode,js_decode «json_encode(«value»)¦2×«'json»»
    map,mapnew string «'v:val.v:key'¦'toupper(v:val)'¦«mapper»»; filter string predicate; deepcopy,copy value`),
};

const operands: Rules = {
  needle: ["4×«'a'¦'b'¦'o'¦'foo'¦' '¦''¦'é'¦'ab'¦', '»", '«string»'],
  haystack: ['4×«string»', '«strings»'],
  numeral: [
    ...spaced("'12' '-0x1F' '0b11' '017' '0o17' '1''000' '+5x' '1.5e3' '.5' 'inf' '-nan' 'ff' '1e40'"),
    '3×«string»',
  ],
  base: spaced('10 16 8 2 0.2×3'),
  codePoint: spaced('97 65 0 10 32 127 128 233 255 769 0x65e5 0x1F600 0.3×-1 0.3×0x7fffffff'),
  encoding: spaced("'utf-8' 'latin1' 0.3×'utf-16le' 0.2×'none'"),
  timeFormat: ["'«timeItem+»'"],
  timeItem: spaced('%Y %m %d %H %M %S %a %b %j %y %e %F %T %% %p %I %A %B %u %s - :'),
  pathText: ["'«pathPart+5»'"],
  pathPart: spaced('3×a 2×foo 4×/ 2×. ../ ./ .vim .tar.gz * ? é {a,b} [ab]'),
  nameModifier: spaced(':t :h :r :e :S :s?a?b? :gs?o?0?'),
  replacer: ["5×«'replacement»", "«{m -> m[0] . len(m)}¦{-> 'x'}¦function('string')»"],
  feature: spaced(
    "'eval' 'float' 'unix' 'win32' 'gui_running' 'patch-8.2.1' 'patch-9.1.0' 'lambda' 'nvim' 'nothing' 'vim_starting'",
  ),
  existing: [
    ...spaced(
      "'g:l' 'g:d.a' 'g:d.x' 'g:l[9]' 'x' '*len' '*Pair' '*No' '?len' '&ts' '+ts' '&no' '$HOME' '$NO' ':s' ':sil' ':X1'",
    ),
    ...spaced("'##BufEnter' '#BufEnter' 'v:count' 'b:' ''"),
  ],
  json: lined(raw`
    3×«1¦-0¦1.5¦1e3¦true¦false¦null¦NaN¦-Infinity¦"a"¦"\u00e9\n"¦"\ud83d\ude00"¦'a'¦01¦¦TRUE»
    [«json»«¦, «json»¦,¦,,«json»»]
    {«"a"¦a¦1¦""»: «json»«¦, "b":«json»¦,¦, "a": 2»}`),
  formatAndValue: lined(`
    3×'«formatStart»«d¦x¦X¦o¦b¦B¦u¦i¦ld»«¦ a¦%%»', «number»
    3×'«formatStart»«s¦S»«¦|»', ««string»¦«value»»
    3×'«formatStart»«f¦e¦g¦E¦G¦F»', «float»
    '«formatStart»c', «codePoint»
    '%«*¦.*¦-*¦0*»«d¦s»', «small», «number»
    '%s«%d¦ %s¦¦%¦%y»', «value», «number»`),
  formatStart: ['%«3×¦-¦0¦+¦ ¦#¦-0¦+0»«2×¦1¦5¦12»«3×¦.0¦.2¦.10¦.»'],
};

// A result that depends on the time or the machine is reduced to its type.
const system: Rules = {
  readName: spaced("4×'one.txt' 'two.txt' 'dos.txt' 'latin.txt' 'odd.txt' 'sub/three.txt' 0.5×'sub' 0.5×'none.txt'"),
  writeName: spaced("3×'new.txt' 'one.txt' 'sub/new.txt' 0.3×'none/new.txt' 0.3×'sub'"),
  wildName: spaced("'*.txt' 'sub/*' '**/t*.txt' 'o??.txt' '[ot]*.txt' 'none*' 'one.txt'"),
  folderName: spaced("3×'sub' 'sub/new' 'sub/a/b' 'one.txt'"),
  variableName: spaced("'FRUIT' 'NOTHING' 'TZ'"),
  systemCall: [
    ...calls(`
      filereadable,file_readable,filewritable,isdirectory,getftype,getfperm,resolve readName; executable './one.txt'; getfsize «'one.txt'¦'none.txt'¦'sub'»
      readfile readName ? «''¦'b'¦'B'» index; readblob readName ? index index; readdir folderName ? «'1'¦{n->n=~'t'}»
      writefile ««strings»¦«blob»» writeName ? «''¦'a'¦'b'¦'ab'¦'s'»; delete writeName ? «''¦'d'¦'rf'»; rename readName writeName
      mkdir folderName ? «''¦'p'»; setfperm 'one.txt' «'rw-------'¦'rwxr-xr-x'¦'x'»; glob wildName ? flag flag
      globpath «'sub'¦'sub,.'» ^wildName ? flag flag; findfile «'three.txt'¦'one.txt'» «'sub'¦'**'¦','» ? index
      finddir 'sub' «','¦'**'»; getenv variableName; setenv 'FRUIT' ^«'fig'¦v:null¦1»; haslocaldir; exepath './none.txt'
      expand «'<sflnum>'¦'<slnum>'¦'$FRUIT'¦'%'¦'<cword>'¦«wildName»» ? flag flag; expandcmd «'$FRUIT'¦'x<cword>'¦'%'»
      strptime '%Y-%m-%d' «'2020-02-30'¦'1999-12-31'¦'x'»; reltime [1,5] [3,2]; reltimestr,reltimefloat [«small»,«0¦500000»]
      timer_info,timer_stop 999; timer_pause 999 flag; timer_stopall; garbagecollect; did_filetype; eventhandler; mode ? flag
      state 'mo'; windowsversion; undofile ''; exists_compiled 'x'; interrupt
      ch_status,ch_info,ch_canread,ch_close,ch_close_in,ch_getjob,ch_read,ch_readraw,ch_readblob test_null_channel()
      ch_sendraw,ch_sendexpr,ch_evalraw,ch_evalexpr,ch_getbufnr test_null_channel() 'out'; ch_log 'a'
      ch_setoptions test_null_channel() {}; job_status,job_getchannel,job_info,job_stop test_null_job()
      job_setoptions test_null_job() {}`),
    ...calls(`
      localtime; getpid; hostname; tempname; environ; getcwd; rand; getscriptinfo; getftime readName; readdirex 'sub'`).map(
      (call) => call.replace(/^\d+×(.*)/, '0.5×type($1)'),
    ),
  ],
  testCall: calls(`
    assert_equal,assert_notequal value ^value ? string; assert_true,assert_false value ? string; assert_report string
    assert_inrange number number ^number ? string; assert_match,assert_notmatch «'searchPattern» ^string ? string
    assert_fails «'failingStatement» ? «'E121'¦'E'¦['E','E']¦'x'» string; assert_exception 'E1'; assert_equalfile readName readName
    assert_beeps,assert_nobeep «'normal!h'¦'normal!0'»; test_settime 0
    test_srand_seed; test_garbagecollect_soon
    test_null_blob,test_null_dict,test_null_list,test_null_string,test_null_function,test_null_partial,test_null_job,test_null_channel`),
};

export const functionRules: Rules = { ...byType, ...operands, ...system };
