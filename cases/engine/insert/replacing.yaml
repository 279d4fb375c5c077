# `:Type {keys}` types on a fresh copy of the case's text, and shows what that leaves.
setup: |
  let s:text = getline(1, '$')
  function s:Type(keys)
    silent %delete _
    call setline(1, s:text)
    let &l:undolevels = &l:undolevels
    call cursor(1, 1)
    call feedkeys(eval('"' . substitute(a:keys, '["<]\|\\>\@!', '\\&', 'g') . '"'), 'tx')
    echo a:keys getline(1, '$') getcurpos()[1:] mode(1) map(split('[ ] . ^'), 'getpos("''" . v:val)[1:2]') strtrans(@.)
  endfunction
  command -nargs=1 Type call s:Type(<q-args>)
cases:
  - name: Replace mode takes one character for each
    text: ["ab\tc日本é", xy]
    script: |
      set backspace=2
      Type R1234<Esc>
      Type R12345678<Esc>
      Type R日é<Esc>
      Type R1<CR>2<Esc>
      Type R1<Insert>2<Insert>3<Esc>
      Type R<Tab><Esc>
      Type R<C-E><Esc>
      Type R1<Del>2<Esc>
  - name: backspace in Replace mode restores the text
    text: [one two, '  x  y']
    script: |
      set backspace=2
      Type R123<BS><BS><Esc>
      Type $R123<BS><BS><BS><BS><Esc>
      Type R1 2<C-W><Esc>
      Type wR12<C-U><C-U><Esc>
      Type R1<CR>2<BS><BS><BS><Esc>
      Type R12<Left><BS><Esc>
      Type jR<BS><BS>x<Esc>
      set autoindent
      Type j^R1<CR>2<BS><BS><BS><BS><BS><Esc>
      Type R1<C-T><BS><Esc>
      Type jR<C-T><BS><Esc>
  - name: tabs in Replace mode replace one character
    text: [abcdefghijkl]
    script: |
      set backspace=2 expandtab
      Type lR<Tab>x<Esc>
      Type lR<Tab><BS><Esc>
      Type lR<Tab><C-U><Esc>
      set noexpandtab softtabstop=4
      Type R<Tab><Tab>x<Esc>
      Type R<Tab><Tab><BS><Esc>
      Type R<Tab><Tab><BS><BS><Esc>
      Type R<Tab><Tab><Tab><BS><Esc>
  - name: Virtual Replace mode keeps the columns
    text: ["a\tb日本cdefghijk", second, third]
    script: |
      set backspace=2
      Type gR123<Esc>
      Type gR123456789<Esc>
      Type fbgR<Tab>x<Esc>
      Type fbgR12<Esc>
      Type fbgR12<BS><Esc>
      Type fbgR日<Esc>
      Type fbgR<Tab><BS><Esc>
      Type gR1<CR>2<Esc>
      Type gR1<CR>2<BS><BS><BS><Esc>
      Type GgR1<CR>2<Esc>
      Type gR1<CR>2<CR>3<CR>4<Esc>u
      Type jgR1<C-T><Esc>
      Type jgR1<C-T><C-D><Esc>
      Type gR1<Insert>2<Insert>3<Esc>
  - name: Virtual Replace mode types the indent and soft tabs over the text
    text: ['  one two', abcdefghijklmnop]
    script: |
      set backspace=2 autoindent softtabstop=4
      Type wgRx<CR>y<Esc>
      Type wgRx<CR>y<BS><BS><BS><BS><Esc>
      Type jgR<Tab><Tab>x<Esc>
      Type jgR<Tab><Tab><BS><Esc>
  - name: gr replaces screen cells
    text: ["a\tbcdefghijkl", 'x']
    script: |
      Type grx
      Type lgrx
      Type 3grx
      Type fbgr<Tab>
      Type gr日
      Type gr<C-V>065
      Type gr<Esc>
      Type j3grx
      Type vlgrx
      Type vgRx<Esc>
      Type gr<CR>
      Type 2grxl.
  - name: the Replace modes wrap at textwidth
    text: [aaa bbb, '0123456789']
    script: |
      set backspace=2 textwidth=10
      Type $Rx yy zzz<Esc>
      Type $Rx yyy<BS><BS><BS><BS><BS><Esc>
      Type $gRx yy zzz<Esc>
      Type $gRx yyy<BS><BS><BS><BS><BS><Esc>
  - name: "the Replace modes keep an offset from cursor() without 'virtualedit'"
    help: ['R', 'gR', 'cursor()']
    text: ['abc']
    script: |
      for keys in ['R', 'gR', 'i', 'a', 'Rx', 'gRy']
        for col in [1, 2]
          call cursor(1, col, 2)
          execute 'normal' keys . "\<Esc>"
          echo keys col getline(1) getpos('.') getpos("'^")
        endfor
      endfor
  - name: "a wrap before the replaced text leaves nothing for backspace to restore"
    help: ["R", "'textwidth'"]
    text: ["a one"]
    cursor: [1, 5]
    script: set textwidth=5
    keys: "Rxy<BS><BS><BS><Esc>"
  - name: "CTRL-U after a combining character has wrapped the line in Replace mode"
    help: ["R", "i_CTRL-U"]
    text: ["a one"]
    cursor: [1, 5]
    script: set textwidth=5
    keys: "Ré<C-U><Esc>"
