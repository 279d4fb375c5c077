cases:
  - name: an nl channel is read a line at a time
    script: |
      let job = job_start('cat', {'timeout': 9000})
      echo [ch_evalraw(job, "one\n"), ch_sendraw(job, "two\nthr"), ch_read(job), ch_read(job, {'timeout': 20})]
      echo [ch_canread(job), ch_readraw(job), ch_canread(job)]
  - name: a raw channel passes any byte
    script: |
      let job = job_start('cat', {'mode': 'raw', 'timeout': 9000})
      echo [ch_evalraw(job, "a\nb"), ch_sendraw(job, 0z00FF0A), ch_readblob(job), ch_read(job, {'timeout': 0})]
  - name: a json channel pairs replies with requests
    script: |
      let [replies, job] = [[], job_start('cat', {'mode': 'json', 'timeout': 9000})]
      echo [ch_evalexpr(job, {'a': [1]})]
      echo [ch_sendexpr(job, 'later', {'callback': {_, reply -> add(g:replies, reply)}})]
      while empty(replies) | sleep 5m | endwhile
      echo [replies, ch_sendraw(job, '[0, "unasked"]'), ch_read(job)]
  - name: a js channel writes bare keys
    script: |
      let job = job_start('cat', {'in_mode': 'js', 'out_mode': 'nl', 'timeout': 9000})
      echo [ch_sendexpr(job, {'a': [v:none]}), ch_read(job)]
  - name: a job can give commands over a json channel
    script: |
      let log = []
      let job = job_start('cat', {'mode': 'json', 'callback': {_, message -> add(g:log, message)}})
      call ch_sendraw(job, '["ex", "let g:set = 1"]["normal", "ihi"]["redraw", ""]["expr", "1 + 2", -1]["call", "toupper", ["a"], -2]["expr", "nosuch", -3]')
      while len(log) < 3 | sleep 5m | endwhile
      echo [set, log]
  - name: an lsp channel frames its messages
    script: |
      let job = job_start('cat', {'mode': 'lsp', 'timeout': 9000})
      echo [ch_evalexpr(job, {'method': 'ping'}), ch_sendexpr(job, {'method': 'note'}), ch_read(job)]
      echo [ch_sendexpr(job, 1)]
  - name: ch_close_in() lets a filter finish
    script: |
      let lines = []
      function Closed(channel)
        while ch_status(a:channel, {'part': 'out'}) == 'buffered'
          call add(g:lines, ch_read(a:channel))
        endwhile
      endfunction
      let job = job_start('sort', {'close_cb': 'Closed'})
      call ch_sendraw(job, "b\na\n")
      call ch_close_in(job)
      while empty(lines) | sleep 5m | endwhile
      echo [lines, ch_status(job)]
  - name: ch_info(), ch_setoptions() and ch_close()
    script: |
      let job = job_start('cat')
      let channel = job_getchannel(job)
      call ch_setoptions(channel, {'mode': 'raw', 'out_timeout': 5})
      echo [channel, ch_info(channel), ch_close(channel), channel, empty(channel)]
      echo [ch_sendraw(channel, 'a'), ch_read(channel), ch_close(channel), ch_close_in(channel)]
  - name: channel functions check their arguments
    script: |
      let job = job_start('cat')
      echo [ch_sendexpr(job, 1), ch_evalexpr(job, 1), ch_evalraw(job, 'a', {'callback': 'F'})]
      echo [ch_read(job, {'part': 'in'}), ch_setoptions(job, {'waittime': 1})]
      echo [ch_status(1), ch_canread('a'), ch_info(1), ch_getjob(1), ch_getbufnr(1, 'out'), ch_readraw(1)]
      echo [ch_readblob(1), ch_status(test_null_channel())]
  - name: ch_open() refuses an address with no port
    script: |
      echo [ch_open('noport'), ch_open(''), ch_open('noport', 1)]
  - name: ch_log() writes to the file of ch_logfile()
    script: |
      call ch_log('too early')
      call ch_logfile('log', 'w')
      call ch_log('a note')
      call ch_logfile('')
      echo readfile('log')->filter('v:val =~ "ch_log"')->map('matchstr(v:val, ": .*")')
      call delete('log')
      call ch_logfile('no/such')
