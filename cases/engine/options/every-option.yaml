setup: |
  function Options(type)
    let names = filter(getcompletion('', 'option'), {_, name -> name !~ '^t_\|^all$\|^termcap$' && exists('+' . name)})
    let own = '^\(maxmem.*\|modeline\|verbosefile\|runtimepath\|backupskip\|viminfofile\|encoding\|term\|ttytype\|key\|compatible\|verbose\|writedelay\|insertmode\|maxfuncdepth\|lines\|columns\)$'
    return filter(names, {_, name -> name !~ own && type(eval('&' . name)) == a:type})
  endfunction
  function Try(name, changes)
    let old = eval('&' . a:name)
    let results = []
    for change in a:changes
      try
        execute 'set' a:name . change
        call add(results, eval('&' . a:name))
      catch
        call add(results, matchstr(v:exception, 'E\d\+'))
      endtry
    endfor
    execute 'let &' . a:name '= old'
    echo a:name string(results)
  endfunction
cases:
  - name: every option has its default
    script: |
      for name in Options(v:t_number) + Options(v:t_string)
        echo name string(eval('&' . name))
      endfor
  - name: every number and boolean option is set
    script: |
      for name in Options(v:t_number)
        call Try(name, ['=-1', '=0', '=3', '&', '!'])
      endfor
  - name: every string option is set
    script: |
      for name in Options(v:t_string)
        call Try(name, ['=', '=*', '-=x', '&'])
      endfor
  - name: the options that depend on the machine are set
    script: |
      set maxmem=1000 maxmemtot=2000 maxmempattern=10
      set maxmem maxmemtot maxmempattern term ttytype insertmode?
      set term=
  - name: the options of the swap file are kept
    script: |
      set updatecount=5 writedelay=0 updatecount writedelay
      set updatecount=0
