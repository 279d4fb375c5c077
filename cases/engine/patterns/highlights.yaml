cases:
  - name: matches are kept in order of priority
    script: |
      echo matchadd('Search', 'a') matchadd('title', 'b', 5, 7) matchadd('Search', 'c', 20, -1, {'conceal': 'xy'})
      echo matchadd('Search', 'd', 5, 2000) matchadd('Search', 'e') getmatches()
      echo matchdelete(7) len(getmatches()) clearmatches() getmatches()
  - name: matchadd refuses
    script: |
      call matchadd('Search', 'a', 1, 7)
      echo matchadd('Nope', 'a')
      echo matchadd('Search', 'a', 1, 7)
      echo matchadd('Search', 'a', 1, 2)
      echo matchadd('Search', 'a', 1, 0)
      echo matchadd('Search', '\(')
      echo matchadd('Search', '') matchadd('', 'a')
      echo matchadd('Search', 'a', 1, -1, {'window': 9})
      echo matchadd('Search', 'a', 1, -1, 3)
  - name: matches at positions
    script: |
      echo matchaddpos('Search', [1, [2], [3, 4], [5, 6, 7]]) matchaddpos('Search', [9], 1, 3) getmatches()
      echo matchaddpos('Search', 1)
      echo matchaddpos('Search', ['a'])
      echo matchaddpos('Search', [1], 1, 2)
  - name: matches are saved and restored
    script: |
      call matchadd('Search', 'a')
      call matchaddpos('Title', [[1, 2, 3]])
      let saved = getmatches()
      call clearmatches()
      echo setmatches(saved) getmatches() == saved
      echo setmatches([1])
      echo setmatches([{}])
      echo setmatches(1)
  - name: matches belong to a window
    script: |
      call matchadd('Search', 'a')
      split
      echo getmatches() getmatches(2) matchdelete(1000, 2) getmatches(2)
      echo matchdelete(5)
      echo matchdelete(0)
      echo getmatches(9)
  - name: the match commands
    script: |
      match Search /x/
      2match Title +y+ | echo 'next'
      echo matcharg(1) matcharg(2) matcharg(3) matcharg(4) getmatches()
      match none
      2match
      echo getmatches()
      4match Title /x/
      match Search
      match Search /x
      match Nope /x/
  - name: nohlsearch lasts until the next search
    text: [a a]
    script: |
      set hlsearch
      echo v:hlsearch
      nohlsearch
      echo v:hlsearch
      silent normal! *
      echo v:hlsearch
      function Off()
        nohlsearch
      endfunction
      call Off()
      echo v:hlsearch
