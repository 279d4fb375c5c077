cases:
  - name: which commands take a line in a closed fold for the whole fold
    script: |
      function F() range
       echo a:firstline a:lastline
      endfunction
      command -range U echo <line1> <line2>
      command -range -addr=lines -count V echo <line1> <line2>
      for c in ['call F()', '3call F()', 'U', '3U', '3V', '=', '3=', '3mark a|echo line("''a")', '3ka|echo line("''a")', '3normal Ax', 'normal Ax', '3p', '3z.1', '3put =1', 'put =1', '3t0', '3m0', '3r f', '3j', '3>', '3y|echo @0', '3s/$/x', '3g/./s/$/x', '3sort!', '3w! g|echo readfile("g")', '3ce 9', '3retab', '3foldopen|echo foldclosed(2)', '3folddoclosed s/$/x', '3@q', '3|', '3goto|echo line(".")', '3,3ka|echo line("''a")', ["3a", "x", "."], ["3i", "x", "."], ["3c", "x", "."], '3fold|echo foldlevel(2)', '3foldclose', '3le 2', '3d', '3&', '3cbuffer', '3ilist 4', '3so', '3isearch 4', '3cbuffer|echo len(getqflist())', '3list', '3#']
        enew! | call setline(1, range(1,5)) | call writefile(['f'], 'f') | let @q = 'echo line(".")' . "\n"
        2,4fold
        call cursor(3, 1)
        echo c ':' substitute(execute(c, 'silent!'), '\n', '/', 'g') getline(1, '$') line('.')
      endfor
