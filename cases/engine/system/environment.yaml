cases:
  - name: getenv(), setenv() and environ() agree with $NAME
    script: |
      call setenv('PANTRY', 12)
      echo [$PANTRY, getenv('PANTRY'), environ().PANTRY, getenv('NO_SUCH'), 'x'->setenv('PANTRY'), $PANTRY]
      call setenv('PANTRY', '')
      echo [getenv('PANTRY'), setenv('PANTRY', v:null), getenv('PANTRY'), has_key(environ(), 'PANTRY')]
      echo [getenv([]), setenv('PANTRY', [])]
  - name: getpid() and hostname() are what the shell sees
    script: |
      echo [getpid() > 0, hostname() ==# trim(system('uname -n'))]
  - name: system() gives the output and sets v:shell_error
    script: |
      echo [system('echo a; echo b >&2; exit 3'), v:shell_error, system('printf "a\0b\r\n"'), v:shell_error]
      let $PANTRY = 'jam'
      echo [system('echo $PANTRY')]
      call execute("silent! call system('(')")
      echo [v:errmsg[:4], v:shell_error]
  - name: system() takes a String, a List or a buffer as input
    script: |
      call setline(1, ['one', "t\nwo"])
      echo [system('cat', "a\nb"), system('od -An -c', ['a', "b\nc"]), system('od -An -c', bufnr())]
      echo [system('cat', 99), system('cat', [[]])]
  - name: systemlist() splits lines
    script: |
      echo [systemlist('printf "a\n\nb\0c\r\n"'), systemlist('printf a'), systemlist('true')]
      echo [systemlist('cat', ['a', '', ''])]
  - name: the sandbox keeps a script from files and processes
    script: |
      for call in ["system('true')", "writefile([], 'f')", "delete('f')", "mkdir('d')", "rename('a', 'b')", "setenv('A', 1)", "job_start('true')", "timer_start(1, 'F')"]
        echo execute('sandbox call ' .. call, 'silent!')
      endfor
  - name: executable() and exepath()
    script: |
      call writefile(['#!/bin/sh'], 'tool')
      echo [executable('sh'), executable('no-such-tool'), executable('./tool'), executable('.'), executable('')]
      echo [exepath('no-such-tool'), exepath('/bin/sh')]
      call setfperm('tool', 'rwx------')
      let $PATH = getcwd()
      echo [executable('./tool'), executable('tool'), exepath('tool'), exepath('./tool'), executable([])]
