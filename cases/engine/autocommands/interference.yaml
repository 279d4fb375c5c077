cases:
  - name: :bd while a BufLeave handler runs :tabnext
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil tabe two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufLeave * ++once tabnext
      bd
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :hide while a WinLeave handler runs :new
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      sp
      tabsil e one.txt
      tabp
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinLeave * ++once new
      hide
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bun while a WinEnter handler runs :tabnew
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      sp
      tabsil e one.txt
      tabp
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinEnter * ++once tabnew
      bun
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bd while a WinClosed handler runs :close
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      sp
      tabsil e one.txt
      tabp
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinClosed * ++once close
      bd
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bw while a TabEnter handler runs :bwipe!
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil tabe two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au TabEnter * ++once bwipe!
      bw
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :tabnext while a TabEnter handler runs :bwipe! one.txt
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil tabe two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au TabEnter * ++once bwipe! one.txt
      tabnext
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :wincmd w while a WinLeave handler runs :bunload!
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinLeave * ++once bunload!
      wincmd w
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bd while a BufLeave handler runs :wincmd w
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufLeave * ++once wincmd w
      bd
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bun while a WinLeave handler runs :bwipe!
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinLeave * ++once bwipe!
      bun
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bw while a TabLeave handler runs :tabnext
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      sil e one.txt
      sil sp two.txt
      sil tabe three.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au TabLeave * ++once tabnext
      bw
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :b two.txt while a BufUnload handler runs :bwipe! two.txt
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      badd two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufUnload * ++once bwipe! two.txt
      b two.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :hide while a BufLeave handler runs :split
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      sil e one.txt
      sil sp two.txt
      sil tabe three.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufLeave * ++once split
      hide
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bun while a WinLeave handler runs :bunload!
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      sil e one.txt
      sil sp two.txt
      sil tabe three.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinLeave * ++once bunload!
      bun
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :sp three.txt while a WinLeave handler runs :enew
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      sil e one.txt
      badd two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinLeave * ++once enew
      sp three.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bun while a WinLeave handler runs :bunload!, with the buffer in two windows
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      sp
      tabsil e one.txt
      tabp
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinLeave * ++once bunload!
      bun
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :tabnew while a TabLeave handler runs :tabclose
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil tabe two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au TabLeave * ++once tabclose
      tabnew
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :hide while a WinClosed handler runs :bwipe!
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinClosed * ++once bwipe!
      hide
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :wincmd T while a TabLeave handler runs :tabnew
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      sp
      tabsil e one.txt
      tabp
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au TabLeave * ++once tabnew
      wincmd T
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :tabclose while a BufLeave handler runs :bunload!
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil tabe two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufLeave * ++once bunload!
      tabclose
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bw while a WinLeave handler runs :enew
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      sp
      tabsil e one.txt
      tabp
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au WinLeave * ++once enew
      bw
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :hide while a BufLeave handler runs :tabclose
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      sil e one.txt
      sil sp two.txt
      sil tabe three.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufLeave * ++once tabclose
      hide
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :tabnew while a TabLeave handler runs :tabnext
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil tabe two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au TabLeave * ++once tabnext
      tabnew
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :bw one.txt while a BufWinLeave handler runs :bwipe! two.txt
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil sp two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufWinLeave * ++once bwipe! two.txt
      bw one.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :b one.txt while a BufLeave handler runs :bunload!
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      sil e one.txt
      sil sp two.txt
      sil tabe three.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufLeave * ++once bunload!
      b one.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :close while a BufLeave handler runs :tabnext
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sil e one.txt
      sil tabe two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufLeave * ++once tabnext
      close
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: :e three.txt while a BufLeave handler runs :tabnew
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      sil e one.txt
      badd two.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufLeave * ++once tabnew
      e three.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
  - name: an exception that nothing catches while a buffer is loaded does not end the script
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      au BufEnter * throw 'oops'
      e one.txt | echo 2
      echo 1
      badd two.txt
      b two.txt
      echo 3
      do BufEnter
      echo 4
