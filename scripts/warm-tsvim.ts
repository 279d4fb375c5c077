// Runs tsvim through the ordinary kinds of work, and stores what V8 has compiled by then as its code cache.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { BUNDLE, CODE_CACHE, loadBundle } from '../impl/node/bundle.ts';

const WORK = String.raw`
set nomore shiftwidth=2 expandtab
autocmd BufWritePre * let g:written = expand('<afile>')
command! -nargs=* -range Count let g:count = len([<f-args>])
nnoremap Q A;<Esc>
let s:tally = {'words': {}}
function! s:tally.add(line, ...) abort
  let [at, kept] = [0, '']
  for word in split(a:line)
    let self.words[word] = get(self.words, word, 0) + 1
  endfor
  while at < strlen(a:line) && !empty(a:line)
    let kept .= a:line[at] ==# 'e' ? printf('%d%s', at, a:line[at : at]) : ''
    let at += 1
  endwhile
  try
    if a:line =~# '^\s*x' | throw 'x' | elseif exists('g:none') | return | endif
  catch /x/
  finally
  endtry
  return substitute(kept, '\v(\d+)e', '\u\1', 'g') . matchstr(a:line, '\w\+\zs.') . join(matchlist(a:line, '\(.\{-}\) '))
endfunction
function! s:Fields(line, gap = 1) abort
  let [fields, from] = [[], 0]
  for part in split(a:line, '=\zs')
    if part[0] ==# 'x' || match(part, '\S', from, 1) < 0 | continue | endif
    let fields += [repeat(' ', max([a:gap, strdisplaywidth(part)])) . matchstr(part, '^.\{-}\ze\s*$')[1:]]
  endfor
  return join(fields, '')
endfunction
let s:Width = function('strwidth')
let widths = map(range(100), 0)
for index in range(100)
  let widths[index] = s:Width(s:Fields(index % 2 ? 'a = é' : strpart('x = 1', index / 50)))
endfor
call writefile(map(range(900), 'v:val % 7 ? "one = " . v:val . " (café)" : "x"'), 'text')
let rows = readfile('text')->map({_, line -> s:tally.add(line)})->filter({_, line -> line != ''})->sort({a, b -> len(a) - len(b)})
silent echo string(items(deepcopy(s:tally.words))) reduce(rows, {a, b -> a + 1}, 0)
edit text
1,2Count a b
%substitute/\d\+/\=submatch(0) * 2/ge
%substitute/\<one\> = \(\w\+\)/\u& \1/
global/^x/copy $
global/^x/,/=/-1join
global/^x/move 0
vglobal/=/delete
sort n
let @q = "A \<C-R>\"\<Esc>j^"
normal! gg9@q
execute "normal ggQ0wdwyiwf(ci(new\<Esc>jVj>p/one\<CR>n.u"
call setline(1, getline(2))
sort u
undo
redo
write!
qall!
`;

const dist = resolve('dist');
const { main, script } = loadBundle(join(dist, BUNDLE), createRequire(import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'warm-tsvim-'));
process.chdir(folder);
writeFileSync('work.vim', WORK);
main(['-N', '-u', 'NONE', '-i', 'NONE', '-n', '--not-a-term', '-c', 'silent! source work.vim', '-c', 'qall!']);
writeFileSync(join(dist, CODE_CACHE), script.createCachedData());
process.chdir(dist);
rmSync(folder, { recursive: true });
