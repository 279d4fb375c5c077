cases:
  - name: has() knows the version and its patches
    script: |
      echo [has('patch-7.4.1'), has('patch-8.2.9999'), has('patch-9.0.1378'), has('patch-9.0.1379')]
      echo [has('patch-9.0.1499'), has('patch-9.1.0'), has('patch1378'), has('patch1400'), has('patch-9.0')]
      echo [has('patch')]
  - name: has() of features that are there, absent and unknown
    script: |
      echo map(['eval', 'UNIX', 'float', 'timers', 'job', 'channel', 'lambda', 'vimscript-4', 'multi_byte', 'vim_starting'], 'has(v:val)')
      echo map(['nvim', 'gui_running', 'win32', 'python3', 'clipboard', '', '__proto__', 'vimscript-5'], '[has(v:val), has(v:val, 1)]')
      echo [has([])]
  - name: type() and typename()
    script: |
      let values = [1, 'a', function('tr'), [], {}, 1.5, v:true, v:null, test_null_job(), test_null_channel(), 0z]
      echo mapnew(values, 'type(v:val)')
      echo mapnew(values[3:], 'typename(v:val)')
      echo [typename([1, 2]), typename([1, 'a']), typename([[], [1]]), typename({'a': {'b': 1.5}})]
      echo [typename([[1], ['a']]), typename({a, b -> 1}), typename({-> 1}), typename(test_null_function())]
  - name: the null values are empty
    script: |
      for Null in [test_null_blob(), test_null_list(), test_null_dict(), test_null_string(), test_null_function(), test_null_partial(), test_null_job(), test_null_channel()]
        echo [type(Null), empty(Null), string(Null)]
      endfor
  - name: test_override() pretends that start-up is over
    script: |
      call test_override('starting', 1)
      echo [has('vim_starting')]
      call test_override('ALL', 0)
      echo [has('vim_starting'), test_override('redraw', 1), test_override('nosuch', 1), test_override(1, 1)]
      echo [test_override('redraw', 'a')]
  - name: collecting garbage changes nothing
    script: |
      let l = [[1]]
      echo [garbagecollect(), garbagecollect(1), test_garbagecollect_soon(), test_garbagecollect_now(), l]
  - name: there is no GUI, server, diff or syntax item
    script: |
      echo [synID(1, 1, 1), synstack(1, 1), synconcealed(1, 1), diff_filler(1), diff_hlID(1, 1), balloon_gettext()]
      echo [browse(0, 'a', 'b', 'c'), browsedir('a', 'b'), cscope_connection(), echoraw('')]
      echo [eventhandler(), foreground(), getfontname(), getimstatus(), getmouseshape(), getwinpos(1), getwinposx()]
      echo [getwinposy(), serverlist(), terminalprops(), windowsversion()]
  - name: highlight groups have ids and names
    script: |
      highlight Pantry ctermfg=1
      echo [hlID('ErrorMsg'), hlID('pantry'), highlightID('nosuch'), hlexists('Normal'), highlight_exists('nosuch')]
      echo [hlID([])]
      echo [synIDattr(hlID('pantry'), 'name'), synIDattr(0, 'name'), synIDtrans(hlID('Pantry')), synIDtrans(999)]
      echo [synIDattr(synID(1, 1, 1), 'name')]
  - name: test_settime() and test_feedinput() stand in for the user
    script: |
      echo [test_settime(100), localtime() > 100, test_settime(0), test_settime([])]
      call test_feedinput('x')
      echo [getcharstr()]
