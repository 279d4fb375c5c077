setup: |
  function Show()
    echo getline(1, '$') getpos('.')[1:2] getpos("'[")[1:2] getpos("']")[1:2] getpos("'m")[1:2] b:changedtick
  endfunction
cases:
  - name: a carriage return splits the line
    text: [a,b, 'c', '', d,e,f]
    script: |
      4mark m
      %s/,/\r/g
      call Show()
  - name: marks stay on the first piece
    text: [a,b, 'c', '', d,e,f]
    script: |
      1mark m
      1s/,/\r\r/
      call Show()
  - name: a line break in the pattern joins
    text: [a,b, 'c', '', d,e,f]
    script: |
      2mark m
      %s/\n/;/
      call Show()
  - name: a bare line break is a join
    text: [a,b, 'c', '', d,e,f]
    script: |
      1,2s/\n//
      call Show()
      %s/\n
      call Show()
  - name: the joined line gets its own turn
    text: [a,b, 'c', '', d,e,f]
    script: |
      %s/\a\n/-/
      call Show()
  - name: a match may reach past the range
    text: [a,b, 'c', '', d,e,f]
    script: |
      1s/b\_.*e/-/g
      call Show()
  - name: empty lines are squeezed
    text: [a,b, 'c', '', d,e,f]
    script: |
      %s/\n\{2,}/\r/
      call Show()
  - name: the match starts on the next line
    text: [a,b, 'c', '', d,e,f]
    script: |
      %s/\n\zs\a/-/
      call Show()
  - name: empty matches
    text: [a,b, 'c', '', d,e,f]
    script: |
      %s/x*/-/g
      call Show()
  - name: empty matches that may take a line break
    text: [a,b, 'c', '', d,e,f]
    script: |
      %s/\n*/-/g
      call Show()
  - name: the start and end of each line
    text: [a,b, 'c', '', d,e,f]
    script: |
      %s/^/</
      %s/$/>/g
      call Show()
  - name: a group over several lines
    text: [a,b, 'c', '', d,e,f]
    script: |
      %s/\(b\nc\)/[\1]/
      call Show()
  - name: later matches see the old text
    text: [aaa]
    script: |
      s/^a/\r/g
      $s/\(a\)\@<=a/b/g
      call Show()
  - name: an expression
    text: [a,b, 'c', '', d,e,f]
    script: |
      %s/\a/\=line('.') . col('.') . submatch(0)/g
      call Show()
  - name: an expression that gives lines
    text: [a,b, 'c', '', d,e,f]
    script: |
      1s/,/\=[1, 2]/
      $s/,/\="\n\r\\"/
      call Show()
  - name: an expression sees a match over several lines
    text: [a,b, 'c', '', d,e,f]
    script: |
      1s/b\nc\n/\=string(submatch(0, 1)) . strtrans(submatch(0))/
      call Show()
  - name: an expression that fails
    text: [a,b, 'c', '', d,e,f]
    script: |
      1s/a/\=nothing/
      2s/c/\={}/
      call Show()
  - name: an expression cannot change the text
    text: [a,b, 'c', '', d,e,f]
    script: |
      1s/a/\=setline(2, 'x')/
      call Show()
  - name: counting runs the expression in the sandbox
    text: [a,b, 'c', '', d,e,f]
    script: |
      let found = []
      %s/\a/\=add(found, submatch(0))[0]/gn
      echo found
      %s/c/\=writefile([], 'x')/n
  - name: an exception stops it
    text: [a,b, 'c', '', d,e,f]
    script: |
      function Stop()
        if line('.') == 2 | throw 'stop' | endif
        return '-'
      endfunction
      try
        %s/\a/\=Stop()/
      catch
        echo v:exception
      endtry
      call Show()
  - name: a line break in a group does not use up a change of case
    text: [a, bc]
    script: |
      %s/\_s./\u&yz/
      %s/^/\u\ryz/
      $s/\_s/\u&yz/
