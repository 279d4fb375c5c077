cases:
  - name: the character under the cursor
    text: ["aé\u0301 日\t\u0001😀", '']
    script: |
      for n in range(8)
        normal! gag8
        normal! l
      endfor
      2
      ascii
      normal! g8
      call setline(2, "\n\x80")
      normal! gag8lgag8
  - name: K looks a word up with an Ex command
    text: ['a''b%c d', x]
    script: |
      command -count -nargs=* Show echo <count> <q-args>
      set keywordprg=:Show
    keys: K3KvlKVKVjK<Esc>
  - name: K looks a word up with a program
    text: [one -two, '']
    script: set keywordprg=echo
    keys: KWvEK1KjK
  - name: gs waits and CTRL-Tab goes to the last tab page
    text: [a]
    script: tabnew
    keys: '<C-Tab>gs'
    eval: [tabpagenr()]
  - name: the next invalid byte
    text: ['é']
    script: |
      call append(1, "aé\xffb")
      normal! 8g8
      echo getpos('.')
      normal! l8g8
      echo getpos('.')
  - name: counting words
    text: [one  two, '', "\té 日本"]
    script: |
      for keys in ['gg', 'w', 'j', 'G$', 'vk', 'V', "\<C-V>gg", '$']
        execute 'normal!' keys . "g\<C-G>"
        echo wordcount()
      endfor
  - name: counting words with fileformat=dos
    text: [one  two, '', "\té 日本"]
    script: |
      set fileformat=dos
      for keys in ['gg', 'w', 'j', 'G$', 'vk', 'V', "\<C-V>gg", '$']
        execute 'normal!' keys . "g\<C-G>"
        echo wordcount()
      endfor
  - name: counting words with bomb
    text: [one  two, '', "\té 日本"]
    script: |
      set bomb
      for keys in ['gg', 'w', 'j', 'G$', 'vk', 'V', "\<C-V>gg", '$']
        execute 'normal!' keys . "g\<C-G>"
        echo wordcount()
      endfor
  - name: counting words with selection=exclusive
    text: [one  two, '', "\té 日本"]
    script: |
      set selection=exclusive
      for keys in ['gg', 'w', 'j', 'G$', 'vk', 'V', "\<C-V>gg", '$']
        execute 'normal!' keys . "g\<C-G>"
        echo wordcount()
      endfor
  - name: counting in an empty buffer
    script: |
      execute "normal! g\<C-G>"
      echo wordcount() line2byte(1) byte2line(1)
  - name: ga loses its middle when it is wider than the screen
    help: [ga, shm-T]
    text: ['á̂b']
    keys: 'ga:echo v:statusmsg<CR>2ga:set shm-=T<CR>ga'
