// The options that change editing, with values worth trying.
import type { Rules } from '../grammar/grammar.ts';
import { commands, lined, raw, spaced } from './notation.ts';

const SWITCHES = `
  autoindent autoindent expandtab expandtab smarttab shiftround smartindent cindent lisp copyindent preserveindent
  ignorecase smartcase infercase gdefault edcompatible tildeop hidden delcombine digraph paste list number linebreak
  breakindent revins splitbelow splitright autowrite hlsearch readonly binary bomb relativenumber winfixheight
  nojoinspaces nostartofline nostartofline nowrapscan nowrap nomagic nofoldenable noequalalways noendofline nofixendofline
  noremap nomodifiable nobuflisted nomodified`;

const VALUES = raw`
  3×shiftwidth=«2¦4¦3¦0»
  3×tabstop=«4¦2¦3»
  2×softtabstop=«2¦4¦-1¦3»
  0.5×vartabstop=«2,4¦3,5,2»
  0.3×varsofttabstop=2,3
  3×textwidth=«10¦20¦5¦30»
  0.3×wrapmargin=«65¦70»
  4×virtualedit=«all¦block¦onemore¦insert¦block,onemore»
  3×selection=«exclusive¦exclusive¦old»
  0.7×selectmode=«cmd¦key»
  0.7×keymodel=«startsel¦startsel,stopsel»
  4×backspace=«2¦indent,eol,start¦eol¦start¦indent¦indent,eol,nostop¦»
  2×whichwrap=«h,l¦b,s,<,>,[,]¦~¦»
  3×formatoptions«+=¦+=¦=»«r¦o¦j¦n¦2¦a¦w¦l¦1¦m¦M¦B¦v¦b¦p¦cro¦tcqj¦]»
  comments=«:#,n:>¦b:-,fb:*¦s1:/*,mb:*,ex:*/,://¦»
  0.3×formatlistpat=^\\s*-\\s
  3×cpoptions«+=«$¦E¦J¦M¦%¦l¦n¦o¦q¦r¦u¦w¦x¦y¦X¦>¦;¦-¦#¦I¦H¦L¦R¦{¦\\¦/¦K¦e¦m¦D¦j¦+¦t»¦-=«c¦B¦a¦A¦e¦F¦s»»
  1.5×nrformats=«alpha¦octal¦hex,bin¦unsigned¦alpha,octal,hex¦»
  iskeyword«+=-¦-=_¦+=.,(¦=a-z»
  0.5×matchpairs+=«<:>¦=:;»
  0.3×quoteescape=«a¦»
  0.3×paragraphs=«XX¦»
  0.2×sections=PP
  cinoptions=«>2¦(0¦:0,=2¦{1s,f1s¦+4,c1¦e-2,n2¦l1,b1¦W2,(0,m1¦j1,J1»
  0.2×cinwords=foo
  0.2×cinkeys=0{,o
  0.5×indentexpr=«⟦v:lnum⟧v:lnum*2¦indent(v:lnum-1)+1¦-1»
  0.2×indentkeys+==foo
  0.2×lispwords=foo
  0.3×formatexpr=«setline(v:lnum,v:count)¦1»
  2×foldmethod=«indent¦marker¦indent¦manual»
  0.7×foldlevel=«1¦0¦9»
  0.2×foldminlines=«0¦3»
  0.2×foldnestmax=1
  0.2×foldignore=a
  0.2×foldmarker=(,)
  0.2×foldopen=«all¦»
  0.2×commentstring=#%s
  scrolloff=«3¦99»
  0.3×scroll=«1¦4»
  0.2×scrolljump=5
  0.2×sidescroll=1
  0.3×showbreak=>>
  0.7×report=«0¦1¦99»
  0.5×undolevels=«0¦1¦-1»
  0.5×complete=«.¦.,b¦w»
  0.7×completeopt=«menu,longest¦menuone,noinsert¦menu,noselect¦»
  0.3×wildmode=«longest¦list¦longest,full»
  0.3×shortmess«+=s¦-=S¦=a¦+=W¦=»
  0.3×casemap=«keepascii¦»
  0.2×ambiwidth=double
  0.3×langmap=«hl,lh¦ab;ba¦éx»
  0.2×history=«0¦2»
  0.3×fileformat=«dos¦mac»
  0.2×fileformats=«unix¦dos¦mac,unix»
  0.2×fileencoding=«latin1¦utf-16le»
  0.2×fileencodings=«latin1¦utf-8»
  0.3×bufhidden=«hide¦wipe¦unload¦delete»
  0.2×buftype=«nofile¦nowrite»
  0.2×switchbuf=«useopen¦split¦newtab»
  0.2×winheight=«5¦15»
  0.2×winwidth=«10¦60»
  0.2×laststatus=«0¦2»
  0.2×eventignore=«BufEnter¦InsertLeave»`;

export const optionRules: Rules = {
  setting: [
    ...spaced(SWITCHES).map((setting) => `0.8×⟦'${setting.replace(/^no/, '')}'⟧${setting}`),
    ...lined(VALUES).map((setting) => `${setting}⟦'${/[a-z]+/.exec(setting)![0]}'⟧`),
  ],
  moreSettings: [' «setting»'],
  settings: ['⟦:set⟧set «setting»«moreSettings*2»\n'],
  setCommand: commands(`
    4×se[t] → «setting»
    setl[ocal],setg[lobal] → «setting»
    se[t],setl[ocal],setg[lobal] → «readableOption»?
    se[t],setl[ocal] → «ts¦sw¦ai¦isk¦fo¦ww¦bs¦so¦ul¦nrformats»«&¦&vi¦&vim¦<¦!¦+=2¦-=1¦^=2¦:3¦=x¦=-1¦ =1» «ts¦ai¦isk¦fo¦ww»?
    0.3×se[t] → «invlist list?¦nots¦nothing¦ai=1»
    0.2×setf[iletype] → text
    0.1×filet[ype]
    0.1×be[have] → «mswin¦xterm»`),
};
