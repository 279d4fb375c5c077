feature: programs/unique-lines
cases:
  - name: dropping repeated lines in order
    claims: [dicts.uniq]
    text: [pear, fig, pear, date, fig, end]
    files: &files
      unique.vim: |
        function Unique() range
          let [seen, kept] = [{}, []]
          for line in getline(a:firstline, a:lastline)
            if !has_key(seen, '>' . line)
              let seen['>' . line] = 1
              call add(kept, line)
            endif
          endfor
          exec a:firstline . ',' . a:lastline . 'delete'
          call append(a:firstline - 1, kept)
        endfunction
    script: |
      source unique.vim
      1,5call Unique()
    expect: { text: [pear, fig, date, end] }
  - name: from a Normal mode mapping, on the whole buffer
    claims: [dicts.uniq-nmap]
    text: [pear, fig, pear]
    files: *files
    script: |
      source unique.vim
      nmap ;u :%call Unique()<CR>
    keys: ;u
    eval: ["filter(getline(1, '$'), 'len(v:val)')"]
    expect: { eval: ["['pear', 'fig']"] }
  - name: from a Visual mode mapping, on the selection
    claims: [dicts.uniq-vmap]
    text: [fig, pear, fig, pear, fig]
    files: *files
    script: |
      source unique.vim
      vmap u :call Unique()<CR>
    keys: jVjju
    expect: { text: [fig, pear, fig, fig] }
  - name: empty and multibyte lines
    text: ['', é, '', é, end]
    files: *files
    script: |
      source unique.vim
      1,4call Unique()
