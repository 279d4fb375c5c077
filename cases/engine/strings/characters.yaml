cases:
  - name: strchars() and strcharlen() with combining characters
    script: |
      let s = "ae\u0301\u0302日\xff"
      echo [strchars(s), strchars(s, 1), strcharlen(s), strchars(''), strcharlen(123), strchars("\u0301a", v:true)]
      echo [strchars('a', 2), strchars([]), strcharlen({})]
  - name: strcharpart() and strgetchar()
    script: |
      let s = "ae\u0301日b"
      echo [strcharpart(s, 1, 1), strcharpart(s, 1, 1, 1), strcharpart(s, 3), strcharpart(s, -1, 2)]
      echo [strcharpart(s, 9), strcharpart(s, 1, -1), strcharpart(s, -2)]
      echo [strgetchar(s, 0), strgetchar(s, 2), strgetchar(s, 3), strgetchar(s, 5), strgetchar(s, -1)]
      echo [strcharpart(s, [], 1), strcharpart(s, 0, 1, 2), strgetchar([], 0), strgetchar(s, [])]
  - name: byteidx(), byteidxcomp() and charidx()
    script: |
      let s = "ae\u0301日"
      echo map(range(-1, 5), '[byteidx(s, v:val), byteidxcomp(s, v:val)]')
      echo map(range(-1, 7), '[charidx(s, v:val), charidx(s, v:val, 1)]')
      echo [byteidx([], 0), byteidxcomp('a', []), charidx(1, 0), charidx('a', '0'), charidx('a', 0, 2)]
      echo [charidx('', 0)]
  - name: char2nr() and nr2char()
    script: |
      echo [char2nr('a'), char2nr('éa'), char2nr(''), char2nr("\xff"), char2nr('😀', 1), char2nr(5), nr2char(97)]
      echo [nr2char(233, 1), nr2char(0), nr2char(10), nr2char(0x7fffffff), nr2char(-1)]
      echo [char2nr([]), nr2char([])]
  - name: str2list() and list2str()
    script: |
      echo [str2list("aé\u0301\xff"), str2list(''), str2list('é', 1), list2str([97, 233, 769]), list2str([])]
      echo [list2str([97, 0, 98]), list2str(['98'], 1)]
      echo [list2str('a'), list2str([[]]), str2list([])]
  - name: charclass() follows 'iskeyword'
    script: |
      echo [charclass(' '), charclass('-'), charclass('a'), charclass('😀'), charclass('あ'), charclass('')]
      echo [charclass('é')]
      set iskeyword+=-
      echo [charclass('-'), charclass(1)]
  - name: strwidth() and strdisplaywidth()
    script: |
      echo [strwidth("a日e\u0301"), strwidth("\t\x01"), strwidth("\xff\u200b"), strdisplaywidth("a\tb")]
      echo [strdisplaywidth("\t", 3), strdisplaywidth("日\x01"), strwidth(123)]
      set tabstop=3
      echo [strdisplaywidth("a\t\t")]
      set list
      echo [strdisplaywidth("\t"), strwidth([]), strdisplaywidth('a', [])]
  - name: setcellwidths() changes the width of a range
    script: |
      call setcellwidths([[0x2194, 0x2199, 2], [0x65e5, 0x65e5, 1]])
      echo [getcellwidths(), strwidth('↔'), strdisplaywidth('日↕'), printf('%4S|', '↔')]
      call setcellwidths([])
      echo [getcellwidths(), strwidth('↔')]
  - name: setcellwidths() checks each range
    script: |
      for bad in [1, [1], [[0x100, 0x101]], [[0x100, 0x101, 1, 1]], [[1, 2, 1]], [[0x101, 0x100, 1]], [[0x100, 0x100, 3]], [[0x100, 0x105, 1], [0x105, 0x106, 2]], [[0x100, 'a', 1]]]
        echo execute('call setcellwidths(bad)', 'silent!')
      endfor
