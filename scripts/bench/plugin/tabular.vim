" A real plugin at work: Tabular aligns a few thousand lines on three delimiters.
let &runtimepath = $TABULAR . ',' . &runtimepath
runtime plugin/Tabular.vim
call setline(1, readfile('input.txt', '', 6000))
%Tabularize /=
%Tabularize /,\zs/l0l1
%Tabularize /\v[:;]/r1c1l0
write! result.txt
