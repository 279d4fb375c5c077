cases:
  - name: timers fire during :sleep in the order that they are due
    script: |
      let log = []
      call timer_start(60, {id -> add(g:log, 'late' .. id)})
      call timer_start(0, {id -> add(g:log, 'soon' .. id)})
      echo [copy(log)]
      while len(log) < 2 | sleep 5m | endwhile
      echo [sort(log), timer_info()]
  - name: a timer repeats as often as it is told
    script: |
      let left = []
      let id = timer_start(1, {id -> add(g:left, timer_info(id)[0].repeat)}, {'repeat': 3})
      while !empty(timer_info(id)) | sleep 5m | endwhile
      echo [left]
  - name: a timer can stop itself
    script: |
      let rounds = 0
      function Tick(id)
        let g:rounds += 1
        if g:rounds == 4 | call timer_stop(a:id) | endif
      endfunction
      call timer_start(1, 'Tick', {'repeat': -1})
      while !empty(timer_info()) | sleep 5m | endwhile
      echo [rounds]
  - name: a paused timer waits
    script: |
      let log = []
      let id = timer_start(1, {-> add(g:log, 1)})
      call timer_pause(id, 1)
      sleep 20m
      echo [copy(log), timer_info(id)[0].paused]
      call timer_pause(id, 0)
      sleep 20m
      echo [log]
  - name: timer_info() lists the newest first, until timer_stopall()
    script: |
      call timer_start(100000, 'First')
      call timer_start(200000, function('tr'), {'repeat': -5})
      echo map(timer_info(), {_, timer -> extend(timer, {'remaining': timer.remaining > 0})})
      echo [timer_info(9), timer_stop(9), timer_stopall(), timer_info()]
  - name: a timer that fails three times is dropped, and the script goes on
    script: |
      function Breaks(id)
        call NoSuch()
      endfunction
      call timer_start(1, 'Breaks', {'repeat': -1})
      try
        while !empty(timer_info()) | sleep 5m | endwhile
        echo 'went on'
      catch
        echo 'caught'
      endtry
  - name: timers and :sleep check their arguments
    script: |
      echo [timer_start(1, []), timer_start(1, 'F', 1), timer_stop('a'), timer_pause('a', 1), timer_info('a')]
      sleep 1x
      1sleep m
      sleep! 1m
  - name: state() tells of callbacks and autocommands
    script: |
      let seen = []
      autocmd User Look call add(seen, state('xc'))
      call timer_start(0, {-> execute('doautocmd User Look')})
      sleep 10m
      echo [seen, state('xcw'), state('S'), exists_compiled('a')]
  - name: an exception in a timer is not the script's to catch
    script: |
      function Throws(id)
        throw 'stray'
      endfunction
      call timer_start(0, 'Throws')
      sleep 10m
      echo 'went on'
