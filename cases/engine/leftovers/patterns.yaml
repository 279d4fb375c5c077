# What the pattern generator has found and the engine does otherwise. known-differences.yaml has the causes.
cases:
  - name: runaway loop over a look-ahead, in a substitution
    text: [a]
    script: '%s/\(a\&.*\)\+/X/g'
  - name: runaway loop over a look-ahead, in substitute()
    script: echo substitute('aa', '\%(a\&.*\)*a', 'X', '')
  - name: runaway loop over a look-ahead, after a back-reference
    text: [aaa]
    script: echo searchpos('\(a*\)\1\(a\&.*\)*', 'c')
  - name: runaway loop over an optional sequence in the old engine
    script: echo substitute('1a', '\%#=1\%[abc]*a', 'X', 'g')
  - name: atomic item over a line break, searched backwards
    text: [\n]
    script: echo searchpos('\%(\_.*\)\@>', 'b')
  - name: atomic item after a group that an earlier start has captured
    script: echo matchlist('bba', '\(^b\)*\(a\)\@>')
  - name: nested match end in an atomic item
    script: echo matchstrpos('ab', '\(\ze\)\@>b\+')
  - name: nested match end in a look-behind
    text: [abbaaa]
    script: '%s/\(\(a\)\(b*\)\(\)\2a\ze\)\@<=./X/g'
  - name: nested match end in a branch's condition
    script: echo matchstrpos('aa', '\ze\&a$')
  - name: runaway loop over a branch with a condition, in split()
    script: echo split('aa', '\(a\&.*\)*')
  - name: runaway loop over a branch with a condition, after a star
    script: echo matchstrpos('aa', 'a*\%(a\&.*\)*')
  - name: nested match end in an atomic item before the end of the line
    script: echo split('aaa', 'a\(\v%[ab]\m\ze\)\@>$')
  - name: nested match end in an atomic item of a second branch
    script: echo matchlist('aéaaa', 'a\r\|\(\%d97\ze\)\@>a')
  - name: nested match start in a look-behind before another look-behind
    text: ['', a]
    script: '%s/\(\zs\)\@<=\(a\)\@1<=/X/'
  - name: group and its back-reference in a look-behind
    script: echo matchlist('aaa', 'a*\(\(a*\)\1\)\@<=')
  - name: atomic item after a repeated choice that an earlier start has captured
    script: echo matchlist('baA', '\(b\|a\b\)*\(A\{3,1}\)\@>')
  - name: nested match end in a look-ahead between two stars
    script: echo substitute('aa', 'a*\%(\ze\)\@=a*', 'X', '')
