cases:
  - name: a boolean is set, reset, inverted and shown
    script: |
      set list list?
      set nolist list?
      set invlist list?
      set list! list?
      set list& list?
      set nolist! list?
      set list=1
      set listx
      set list?x
      set list,ai
      set invlist?
      set list ? ai ! ai?
  - name: a number is assigned and computed with
    script: |
      set ts=4 ts
      set ts+=3 ts
      set ts-=1 ts
      set ts^=2 ts
      set ts:0x10 ts
      set ts=010 ts
      set ts=0b11 ts
      set ts =5 ts
      set ts=
      set ts=a
      set ts=4x
      set nots
      set ts!
      set ts+4
      set ts& ts
      set ts=-1 sw=2
      set ts sw
  - name: a string is assigned with backslashes
    script: |
      set path=a\ b\\c\|d\"e path
      set path=x|set path?
      set path=y "comment
      set path?
      set path= path?
      set path=a\
      set path?
      set path=é path
      set nopath
      set invpath
      set path&vim path
      set path&x
  - name: a list takes and loses items
    script: |
      set path=a,b path+=c path
      set path+=a path
      set path^=z path
      set path-=a path
      set path-=z path
      set path-=c path
      set path-=q path
      set path+= path
      set path=ab,b path-=b path
      set path=a, path+=b path
      set path=a\\,b path-=b path
      set fencs=a fencs+=a fencs
      set bs=2 bs-=eol bs
      set bs+=eol bs+=eol bs
      set mps+=<:> mps+=<:> mps
      set com=b:# com+=:% com
  - name: flags are kept once
    script: |
      set fo+=r fo
      set fo+=t fo
      set fo^=q fo
      set fo-=c fo
      set fo-=rq fo
      set fo=tt fo
      set shm+=Ia shm
      set cpo-=aA cpo
      set ww+=h,l ww
      set ww+=b ww
      set ww-=s ww
      set ww=15 ww
      set ww=z
      set mouse=nvn mouse
      set cocu=nn cocu
  - name: a plain string is joined as it is
    script: |
      set cms+=x cms
      set cms^=y cms
      set cms-=*/ cms
      set titlestring=a titlestring+=b titlestring
      set kp= kp
  - name: an unknown or absent option
    script: |
      set nosuch
      set foo=1 ts=3
      set ts
      set guifont=x
      set guifont?
      set noantialias
      set antialias?
      set =
      set 1
      set no
      echo exists('&guifont') exists('+guifont') exists('&ts') exists('+ts') exists('&nosuch') &guifont &antialias
  - name: the environment is expanded in file names
    script: |
      let $D = 'x y'
      set path=$D,~/z path
      set tags=$D/t tags
      set ef=${D}e ef
      set dict+=$D dict
      set cms=$D%s cms
      echo &path
      set path=\\$D path
      set path=$NOSUCH path
      let &path = '$D'
      set path
  - name: changed options are listed in columns
    script: |
      set rtp& bsk& vfile= modeline
      set ts=4 list nowrapscan path=/a/very/long/path/name
      set
      set!
      setlocal
      setglobal
  - name: all local options are listed
    script: |
      set modeline
      setlocal all
      setglobal all
  - name: a listing is filtered
    script: |
      filter /^fold/ set all
      filter /shift/ set! all
      filter! /./ set
  - name: all options are reset
    script: |
      set ts=3 list path=x ic
      setlocal so=4
      set all&
      set nomore viminfofile=NONE ts list? path ic? so scroll
      setlocal so
  - name: local and global values of a buffer option
    script: |
      setlocal ts=4
      set ts
      setglobal ts
      new
      set ts
      set ts=2
      wincmd p
      set ts
      setglobal ts
      setlocal ts< ts
      setglobal sw=3
      echo &sw &l:sw &g:sw
      set sw< sw
      let &l:sw = 5
      let &g:sw = 6
      echo &sw &g:sw
  - name: local and global values of a window option
    script: |
      setlocal nu
      split
      echo &nu &g:nu
      enew
      echo &nu
      setglobal list
      echo &list &g:list
      wincmd p
      echo &g:list
      wincmd p
      edit a
      echo &list
      setlocal nowrap
      edit b
      echo &wrap
      edit a
      echo &wrap
  - name: a global-local string
    script: |
      setlocal path?
      setlocal path+=x path
      setglobal path
      set path
      set path+=y path
      setlocal path
      setlocal path=z
      setlocal path< path
      set path<
      setlocal path
      setlocal ve=all
      echo &ve &g:ve
      set ve=block
      echo [&l:ve, &g:ve]
  - name: a global-local number and boolean
    script: |
      setlocal so ul ar?
      echo &l:so &l:ul &l:ar
      setlocal so=3 ul=5 ar
      echo &so &g:so &ul &g:ul &ar &g:ar
      set so=4 ul=6
      echo &l:so &g:so &l:ul
      setlocal so< ul< ar<
      echo &l:so &l:ul &l:ar
      setlocal so=1
      set so<
      echo &l:so
      setlocal so=-1
      set so=-1
      let &l:ar = -1
      setlocal ar?
  - name: numbers out of range are corrected
    script: |
      for s:x in split('ts=0 ts=10000 sw=-1 tw=-1 hi=-1 hi=10001 report=-1 nuw=0 nuw=21 fdc=-1 fdc=13 cole=4 re=3 ch=0 cwh=0 ut=-1 uc=-1 tm=-1 ss=-1 siso=-1 sj=30 sj=-101 scr=30 scr=0 scr=-1 titlelen=-1 mco=9 fdl=-1 imi=3 ims=-2 hh=-1 wi=50 wi=0 wh=0 wmh=2 wiw=0 wmw=30 wmh=-1 sts=-1 wm=-1 ul=-5 ls=7')
        silent! execute 'set' s:x
        execute 'set' matchstr(s:x, '\a\+')
      endfor
  - name: options with a fixed set of words
    script: |
      for s:x in split('bg=x bg=dark bs=4 bs=3 bs=indent,x bkc= bkc=yes,no bkc=no,breaksymlink bh=x bh=wipe bt=x cmp=x cot=menu,x cot=longest, dy=x ead=x ff=x ffs=unix,x fdm= fdm=x fdo=x km=x nf=hex,x nf= sel= sel=old slm=x swb=x swb=split,useopen tc=x ve=x ve=all,none wim=x wim=list:full,full wop=x spk=x scl=x ambw=x ei=x ei=all,bufread dip=x dip=context:3 ssop=curdir,sesdir culopt=line,screenline bo=x debug=x lop=x briopt=x briopt=min:3')
        silent! execute 'set' s:x
      endfor
  - name: options with a grammar
    script: |
      for s:x in split('com=x com=b com=b: com=z:a com=b,:a com=s1:/*,ex:*/ cms=x cms= cpt=x cpt=.x cpt=kx,. fmr=a fmr=,a fmr=a, mps=a mps=a:b,c mps=«:» lcs=x lcs=tab:a lcs=tab:ab,eol:c lcs=eol:ab lcs=multispace:abc fcs=vert: fcs=vert:x,fold:y vts=a vts=0 vts=4,0 vts=4,8 vts=4, vsts=-1 isk=9-1 isk=a-z,^b isf=@-@ cc=+1,3 cc=x stl=%z stl=%( stl=%{a stl=%-3.4f%=%#x#%{a} stl=% vi=x vi=h vi=''1h vi=: sbr=> ft=a/b syn=a* bex=/ pm=~ cedit=ab cedit=<C-Y> gcr=x gcr=q:block gcr=n:ver fo=z cpo=z shm=z hlg=abc spl=* tws=1x2 tws=a')
        silent! execute 'set' s:x
      endfor
  - name: keys in options
    script: |
      set wc? wcm?
      set wc=<Esc> wc
      set wc=^E wc
      set wc=x wc
      set wc=5 wc
      set wcm=<Up> wcm
      echo &wcm
      set wc=<xx>
      set pt=<F2> pt
      set pt=<C-A>x pt
  - name: terminal codes
    script: |
      set t_Co?
      set t_Co=256 t_Co
      set t_vb= t_vb?
      set t_zz?
      set t_zz=a t_zz?
      echo &t_zz
      let &t_SI = 'x'
      echo &t_SI
      echo &t_yy
  - name: let converts what it assigns
    script: |
      let &ts = '4'
      let &ts = 'x'
      let &ts = []
      let &isk = []
      let &cms = v:true
      let &list = 5
      let &list = v:false
      let &ts = 1.5
      let &titlestring = 12
      let &titlestring .= 'x'
      let &ts += 1
      let &nosuch = 1
      let &ff = 'x'
      echo &ts &list &titlestring
  - name: binary puts four options aside
    script: |
      set tw=30 wm=2 et
      set bin
      echo &tw &wm &et &g:tw
      set bin
      set nobin
      echo &tw &wm &et &g:tw
      setlocal bin
      echo &tw &g:tw
  - name: paste puts options aside
    script: |
      set tw=30 ai et sts=2 sta sm ru
      set paste
      echo &tw &ai &et &sts &sta &sm &ru
      new
      set nopaste
      echo &tw &ai &et &sts &sta &sm &ru
  - name: compatible changes the defaults
    script: |
      set sr ts=3 bs=2 hls
      set cp
      set cpo ww fo isk hi shm sr? ts bs hls?
      set ww=h ww& ww
      set nocp nomore
      set cpo ww fo isk hi shm
      set ww&vi ww
  - name: options that mirror others
    script: |
      set terse shm
      set noterse shm
      set tx ff
      set ff=unix tx?
      set ffs= ta?
      set ta ffs
      set nolrm lnr?
      set nolnr lrm?
      set fenc=UTF8 fenc
      set fenc=ISO_8859-1 fenc
      set enc=utf8 enc
      set noma ff=dos
      set fenc=latin1
  - name: where an option was set
    files: {a.vim: "\nset ts=3\nfunction F()\n  setlocal sw=2\nendfunction"}
    script: |
      source a.vim
      call F()
      verbose set ts sw tw
      verbose setglobal sw
      new
      verbose set ts
  - name: the sandbox keeps some options
    script: |
      sandbox set ts=3
      sandbox set shell=x
      sandbox set shell?
      sandbox let &shell = 'x'
      sandbox let &exrc = 1
      set ts
  - name: options that name a function or hold an expression
    text: abc
    script: |
      function s:F(x)
        echo 'called' a:x
      endfunction
      set opfunc=s:F
      normal g@l
      set opfunc=function('s:F')
      normal g@l
      let &opfunc = function('s:F')
      normal g@l
      set opfunc={t\ ->\ execute('let\ g:t=t')}
      normal g@l
      echo g:t
      set opfunc=function('Nosuch')
      set inde=s:F() fde=<SID>F()
      echo &inde[:4] &fde[:4]
  - name: OptionSet tells the old and new values
    script: |
      call test_override('starting', 1)
      autocmd OptionSet * echo expand('<amatch>') string([v:option_old, v:option_oldlocal, v:option_oldglobal, v:option_new]) v:option_type v:option_command
      set ts=4
      setlocal ts=3
      setglobal ts=2
      set list
      setlocal nolist
      set ic
      setlocal ic
      setlocal path=a
      set path=b
      setlocal so=2
      set so=3
      let &sw = 1
      let &l:cms = '%s'
      set ts=0
      set ff=x
      noautocmd set ts=5
      call setbufvar('', '&tw', 4)
      call setwinvar(0, '&nu', 1)
      echo [v:option_new]
      autocmd! OptionSet
  - name: behave sets four options
    script: |
      behave mswin
      set sel slm km mousem
      behave xterm
      set sel slm km mousem
      behave x
  - name: modelines set options
    files: {a: "vim: ts=3 sw=2:et\n", b: "/* vim: set ts=5 cms=\\:%s : sw=1 */\n", c: "xvim: ts=2\nex: ts=2\n vi:noet:tw=7\nvim>999: sw=1\nvim700: wm=1\n", d: "Vim: ts=2\nVim: set sw=2:\nvim: set wm=2\n"}
    script: |
      set modeline
      for s:name in ['a', 'b', 'c', 'd']
        execute 'silent edit' s:name
        echo &ts &sw &et &cms &tw &wm &g:ts
      endfor
      verbose set sw
  - name: modelines are refused what is unsafe
    files: {a: "vim: ts=3 shell=x sw=2\nvim: tw=1\n", b: "vim: fde=1\n", c: "vim: nosuch\n", d: "1\n2\nvim: ts=2\n4\n5\n"}
    script: |
      set modeline
      edit a
      echo &ts &sw &tw
      edit b
      set mle
      edit
      echo &fde
      edit c
      set mls=2
      edit d
      echo &ts
  - name: filetype detection is switched on and off
    files: {filetype.vim: "echo 'detect'", ftoff.vim: "echo 'off'", ftplugin.vim: "echo 'plugin'", indent.vim: "echo 'indent'", indoff.vim: "echo 'no indent'"}
    script: |
      set runtimepath=~
      filetype
      filetype on
      filetype
      filetype plugin indent on
      filetype
      filetype indent off
      filetype off
      filetype
      filetype x
  - name: setfiletype yields to a type that is set
    script: |
      autocmd FileType * echo 'type' expand('<amatch>') expand('<afile>') did_filetype()
      autocmd BufNewFile *.a setf one | setf two
      autocmd BufNewFile *.b setf FALLBACK one | setf two
      autocmd Syntax * echo 'syntax' expand('<amatch>')
      edit x.a
      edit x.b
      set ft=two
      setf three
      set syntax=s
      setglobal ft=g
      echo did_filetype()
