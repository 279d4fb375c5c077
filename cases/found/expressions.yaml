# Shrunk from what `vimparity fuzz --target nvim` found.
feature: found/expressions
cases:
  - name: a Float that is no number, or endless, is echoed as a word
    script: echo 0.0/0 1.0/0 log(0.0)
  - name: a minus applies after a method call
    help: [expr9]
    script: echo -([1])->max()
  - name: the falsy operator
    help: ['??']
    script: echo 0 ?? 1
  - name: an interpolated String
    help: [interpolated-string]
    script: echo $'a{1}b{{}}'
  - name: map() and filter() of a String
    help: ['map()', 'filter()']
    script: |
      echo map('ab', 'v:val . v:key')
      echo filter('ab', 'v:key')
  - name: reduce() of a String
    help: ['reduce()']
    script: echo reduce('ab', {all, char -> [all, char]})
  - name: items() of a List
    help: ['items()']
    script: echo items([1])
  - name: str2float() with quotes between the digits
    help: ['str2float()']
    script: echo str2float("1'2", 1)
  - name: json_decode() takes a Number as a key
    help: ['json_decode()']
    script: "echo json_decode('{1: 1}')"
  - name: expandcmd() of % in a buffer with no name
    help: ['expandcmd()']
    script: echo expandcmd('%')
  - name: the message of a failed assert_true()
    help: ['assert_true()']
    script: echo assert_true(v:false) v:errors
  - name: string() of a Dictionary that holds itself
    help: ['string()']
    script: |
      let d = {}
      let d.self = d
    eval: [d]
