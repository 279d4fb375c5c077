cases:
  - name: callbacks get the lines of each stream, then the close and the exit
    script: |
      let [out, err, ends] = [[], [], []]
      let job = job_start(['sh', '-c', 'echo a; echo b >&2; printf c; exit 3'], {'out_cb': {_, line -> add(g:out, line)}, 'err_cb': {_, line -> add(g:err, line)}, 'close_cb': {-> add(g:ends, 'close')}, 'exit_cb': {_, status -> add(g:ends, status)}})
      while len(ends) < 2 | sleep 5m | endwhile
      echo [out, err, sort(ends), job_status(job), job_info(job).exitval, ch_status(job)]
  - name: a command in a String is split at white space outside quotes
    script: |
      let job = job_start('echo "a  b"  c\ \ d e', {'drop': 'never'})
      echo [ch_read(job, {'timeout': 9000}), job_info(job).cmd]
  - name: job_stop() sends a signal
    script: |
      for how in ['', 'kill', 'hup', 2]
        let job = job_start('sleep 30')
        echo [job_status(job), job_stop(job, 'nosuch'), job_stop(job, how)]
        while job_status(job) == 'run' | sleep 5m | endwhile
        echo [job_info(job).termsig, job_info(job).exitval]
      endfor
  - name: job_info() and job_setoptions()
    script: |
      let job = job_start('cat')
      call job_setoptions(job, {'stoponexit': 'kill', 'exit_cb': 'Done'})
      echo filter(job_info(job), 'v:key != "process"')
      echo [job_info() == [job], ch_getjob(job_getchannel(job)) is job, empty(job)]
      echo [string(job) =~ '^process \d\+ run$', job_setoptions(job, {'mode': 'nl'})]
  - name: a program that is missing makes a dead job
    script: |
      let job = job_start('no-such-program')
      while job_status(job) == 'run' | sleep 5m | endwhile
      echo [job_status(job), job_info(job).exitval]
  - name: a job gets its own directory and environment
    script: |
      call mkdir('sub')
      let job = job_start(['sh', '-c', 'echo ${PWD##*/} $PANTRY; echo err >&2; cat'], {'cwd': 'sub', 'env': {'PANTRY': 12}, 'err_io': 'out', 'timeout': 9000})
      echo [ch_read(job), ch_read(job)]
  - name: a job reads and writes files
    script: |
      call writefile(['b', 'a'], 'in')
      let job = job_start('sort', {'in_io': 'file', 'in_name': 'in', 'out_io': 'file', 'out_name': 'out', 'err_io': 'null'})
      while job_status(job) == 'run' | sleep 5m | endwhile
      echo [readfile('out'), job_getchannel(job)]
  - name: a job reads and writes buffers
    script: |
      call setline(1, ['c', 'b', 'a'])
      let job = job_start('sort', {'in_io': 'buffer', 'in_buf': 1, 'in_top': 2, 'out_io': 'buffer', 'out_name': 'sorted'})
      while ch_status(job) != 'closed' | sleep 5m | endwhile
      echo [getbufline('sorted', 1, '$'), ch_getbufnr(job, 'out'), ch_getbufnr(job, 'err')]
      echo [getbufvar('sorted', '&buftype'), buflisted('sorted')]
  - name: the streams of a job are real pipes
    script: |
      let job = job_start(['sh', '-c', 'echo out >/dev/stdout; echo err >/dev/stderr; wc -c /dev/stdin'], {'timeout': 9000})
      echo [ch_read(job), ch_read(job, {'part': 'err'})]
      call ch_sendraw(job, repeat('x', 300000))
      call ch_close_in(job)
      echo [ch_read(job)]
  - name: with in_top 0 a job gets each line of a buffer once it is finished
    script: |
      let job = job_start('cat', {'in_io': 'buffer', 'in_buf': 1, 'in_top': 0, 'timeout': 9000})
      call setline(1, 'first')
      call append('$', 'unfinished')
      echo [ch_read(job), ch_read(job, {'timeout': 20})]
  - name: job_start() checks its command and options
    script: |
      for options in [{'nosuch': 1}, {'mode': 'x'}, {'in_io': 'x'}, {'out_io': 'file'}, {'in_io': 'buffer'}, {'in_buf': 99}, {'callback': []}, {'cwd': 'missing'}, {'env': 1}, {'drop': 'x'}, {'in_top': -1}, 1]
        silent! let job = job_start('true', options)
        echo [job_status(job), v:errmsg]
      endfor
      echo [job_status(job_start('')), job_status(job_start([])), job_status(1), job_stop(test_null_job())]
      echo [job_getchannel('a'), job_info(test_null_job()), job_status(test_null_job())]
