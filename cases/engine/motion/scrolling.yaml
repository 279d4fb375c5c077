setup: |
  " Views types each run of keys after the one before, and shows the cursor and the view.
  function Views(runs)
    for keys in a:runs
      call feedkeys(eval('"' . escape(keys, '"\<') . '"'), 'x')
      echo keys getcurpos()[1:] line('w0') line('w$') winsaveview().leftcol winline() wincol()
    endfor
  endfunction
  command -nargs=+ Views call Views([<f-args>])
cases:
  - name: the view follows the cursor
    script: |
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views 22j j 5j 12j 30j 20k 5k 12k G 100G gg
  - name: the view follows the cursor with scrolloff=3
    script: |
      set scrolloff=3
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views 22j j 5j 12j 30j 20k 5k 12k G 100G gg
  - name: the view follows the cursor with scrolloff=99
    script: |
      set scrolloff=99
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views 22j j 5j 12j 30j 20k 5k 12k G 100G gg
  - name: the view follows the cursor with scrolljump=5
    script: |
      set scrolljump=5
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views 22j j 5j 12j 30j 20k 5k 12k G 100G gg
  - name: the view follows the cursor with scrolljump=-50
    script: |
      set scrolljump=-50
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views 22j j 5j 12j 30j 20k 5k 12k G 100G gg
  - name: the view follows over wrapped lines
    script: |
      call setline(1, map(range(1, 80), 'repeat("ab ", v:val % 7 ? 2 : v:val * 2)'))
      Views 15j 6j 7j 14j G 10k 9k 49G
  - name: the view follows over wrapped lines with scrolloff=3
    script: |
      set scrolloff=3
      call setline(1, map(range(1, 80), 'repeat("ab ", v:val % 7 ? 2 : v:val * 2)'))
      Views 15j 6j 7j 14j G 10k 9k 49G
  - name: the view follows over wrapped lines with scrolloff=99
    script: |
      set scrolloff=99
      call setline(1, map(range(1, 80), 'repeat("ab ", v:val % 7 ? 2 : v:val * 2)'))
      Views 15j 6j 7j 14j G 10k 9k 49G
  - name: by lines
    script: |
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-Y> <C-E> 5<C-E> L <C-Y> 3<C-Y> 200<C-E> <C-E> 200<C-Y>
  - name: by lines with scrolloff=3
    script: |
      set scrolloff=3
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-Y> <C-E> 5<C-E> L <C-Y> 3<C-Y> 200<C-E> <C-E> 200<C-Y>
  - name: by lines with scrolloff=99
    script: |
      set scrolloff=99
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-Y> <C-E> 5<C-E> L <C-Y> 3<C-Y> 200<C-E> <C-E> 200<C-Y>
  - name: by half pages
    script: |
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-U> <C-D> <C-D> <C-U> 5<C-D> <C-D> 99<C-D> G <C-D> <C-U>
      echo &scroll
  - name: by half pages with scrolloff=3
    script: |
      set scrolloff=3
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-U> <C-D> <C-D> <C-U> 5<C-D> <C-D> 99<C-D> G <C-D> <C-U>
      echo &scroll
  - name: by half pages with scrolloff=99
    script: |
      set scrolloff=99
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-U> <C-D> <C-D> <C-U> 5<C-D> <C-D> 99<C-D> G <C-D> <C-U>
      echo &scroll
  - name: by half pages with nostartofline
    script: |
      set nostartofline
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-U> <C-D> <C-D> <C-U> 5<C-D> <C-D> 99<C-D> G <C-D> <C-U>
      echo &scroll
  - name: by pages
    script: |
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-B> <C-F> 2<C-F> <C-B> <PageDown> <PageUp> <S-Down> <S-Up> 9<C-F> <C-F> <C-B> 9<C-B>
  - name: by pages with scrolloff=3
    script: |
      set scrolloff=3
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-B> <C-F> 2<C-F> <C-B> <PageDown> <PageUp> <S-Down> <S-Up> 9<C-F> <C-F> <C-B> 9<C-B>
  - name: by pages with scrolloff=99
    script: |
      set scrolloff=99
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-B> <C-F> 2<C-F> <C-B> <PageDown> <PageUp> <S-Down> <S-Up> 9<C-F> <C-F> <C-B> 9<C-B>
  - name: by pages with window=10
    script: |
      set window=10
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views <C-B> <C-F> 2<C-F> <C-B> <PageDown> <PageUp> <S-Down> <S-Up> 9<C-F> <C-F> <C-B> 9<C-B>
  - name: by pages over wrapped lines
    script: |
      call setline(1, map(range(1, 80), 'repeat("ab ", v:val % 7 ? 2 : v:val * 2)'))
      Views <C-F> <C-F> <C-D> <C-F> <C-B> <C-U> <C-B> 4<C-Y> 9<C-E>
  - name: by pages over wrapped lines with scrolloff=3
    script: |
      set scrolloff=3
      call setline(1, map(range(1, 80), 'repeat("ab ", v:val % 7 ? 2 : v:val * 2)'))
      Views <C-F> <C-F> <C-D> <C-F> <C-B> <C-U> <C-B> 4<C-Y> 9<C-E>
  - name: placing the cursor line
    script: |
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views 50G$ zt zz zb z<CR> z. z- z+ z^ 70zt 70z+ 70z^ 3zz 999zz
  - name: placing the cursor line with scrolloff=3
    script: |
      set scrolloff=3
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views 50G$ zt zz zb z<CR> z. z- z+ z^ 70zt 70z+ 70z^ 3zz 999zz
  - name: placing the cursor line with scrolloff=99
    script: |
      set scrolloff=99
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views 50G$ zt zz zb z<CR> z. z- z+ z^ 70zt 70z+ 70z^ 3zz 999zz
  - name: to the top, middle and bottom
    script: |
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views M L 5H 5L 99H 99L 60Gzz H M L yH G M
  - name: to the top, middle and bottom with scrolloff=3
    script: |
      set scrolloff=3
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views M L 5H 5L 99H 99L 60Gzz H M L yH G M
  - name: to the top, middle and bottom with nostartofline
    script: |
      set nostartofline
      call setline(1, map(range(1, 120), '"  " . v:val'))
      Views M L 5H 5L 99H 99L 60Gzz H M L yH G M
  - name: the middle of a short buffer
    text: [a, b, c, d]
    script: Views M L H <C-F> <C-B>
  - name: setting the height
    script: |
      call setline(1, map(range(1, 120), '"  " . v:val'))
      split
      execute "normal! z5\<CR>"
      echo winheight(0)
      Views L <C-D> <C-F>
  - name: by screen rows
    script: |
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views gj gj gj gj gk 5l 3gj g<Down> g<Up> $ gk gj 99gj 99gk
  - name: by screen rows with nowrap
    script: |
      set nowrap
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views gj gj gj gj gk 5l 3gj g<Down> g<Up> $ gk gj 99gj 99gk
  - name: by screen rows with number
    script: |
      set number
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views gj gj gj gj gk 5l 3gj g<Down> g<Up> $ gk gj 99gj 99gk
  - name: by screen rows with linebreak
    script: |
      set linebreak
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views gj gj gj gj gk 5l 3gj g<Down> g<Up> $ gk gj 99gj 99gk
  - name: by screen rows with showbreak=>>
    script: |
      set showbreak=>>
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views gj gj gj gj gk 5l 3gj g<Down> g<Up> $ gk gj 99gj 99gk
  - name: by screen rows with virtualedit=all
    script: |
      set virtualedit=all
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views gj gj gj gj gk 5l 3gj g<Down> g<Up> $ gk gj 99gj 99gk
  - name: within a screen row
    script: |
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views 90| g0 gm g$ g^ g<End> g<Home> 2g$ 3G g^ g$ gj g0 G gm
  - name: within a screen row with nowrap
    script: |
      set nowrap
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views 90| g0 gm g$ g^ g<End> g<Home> 2g$ 3G g^ g$ gj g0 G gm
  - name: within a screen row with number
    script: |
      set number
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views 90| g0 gm g$ g^ g<End> g<Home> 2g$ 3G g^ g$ gj g0 G gm
  - name: within a screen row with breakindent
    script: |
      set breakindent
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      Views 90| g0 gm g$ g^ g<End> g<Home> 2g$ 3G g^ g$ gj g0 G gm
  - name: sideways
    script: |
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      set nowrap
      Views zl 10zl z<Right> zh z<Left> zL zH 100| zs ze z5l z2h $ 0 jj 7zl
  - name: sideways with sidescrolloff=5
    script: |
      set sidescrolloff=5
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      set nowrap
      Views zl 10zl z<Right> zh z<Left> zL zH 100| zs ze z5l z2h $ 0 jj 7zl
  - name: sideways with sidescroll=1
    script: |
      set sidescroll=1
      call setline(1, [repeat('abc def ', 25), 'short', '   ' . repeat('日本語 ', 30), repeat("a\t", 25)])
      set nowrap
      Views zl 10zl z<Right> zh z<Left> zL zH 100| zs ze z5l z2h $ 0 jj 7zl
