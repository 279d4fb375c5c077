cases:
  - name: write makes a file of the lines
    text: [one, two]
    script: |
      call execute('write out.txt')
  - name: a range writes part of the buffer
    text: [one, two, three]
    script: |
      call execute('2,3write out.txt')
  - name: write appends to a file
    text: two
    files: {out.txt: "one\n"}
    script: |
      call execute('write >> out.txt')
  - name: write does not overwrite without a bang
    files: {out.txt: "one\n"}
    script: |
      write out.txt
  - name: read puts a file below the cursor
    text: [one, three]
    files: {in.txt: "two\n"}
    script: |
      call execute('read in.txt')
  - name: 0read puts a file above the first line
    text: two
    files: {in.txt: "one\n"}
    script: |
      call execute('0read in.txt')
  - name: DOS line breaks are written back
    files: {in.txt: "one\r\ntwo\r\n"}
    script: |
      call execute(['edit in.txt', 'normal! x', 'write'])
  - name: a missing final newline is added
    files: {in.txt: one}
    script: |
      call execute(['edit in.txt', 'write'])
  - name: nofixendofline keeps a missing final newline
    files: {in.txt: one}
    script: |
      set nofixendofline
      call execute(['edit in.txt', 'write'])
  - name: edit with a bang drops the changes
    files: {in.txt: "one\n"}
    script: |
      call execute(['edit in.txt', 'normal! x', 'edit!'])
  - name: modifiers take a file name apart
    eval: ["map([':h', ':t', ':r', ':e', ':t:r:r'], {_, m -> fnamemodify('src/a.tar.gz', m)})"]
    script: |
      " No file is needed.
