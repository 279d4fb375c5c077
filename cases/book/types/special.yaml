feature: types/special
cases:
  - name: v:true
    claims: [special.true]
    script: echo v:true + 0 != 0 json_encode(v:true)
    expect: { output: [1 true] }
  - name: v:false
    claims: [special.false]
    script: echo v:false + 0 json_encode(v:false)
    expect: { output: [0 false] }
  - name: v:none compared with an empty String
    claims: [special.none-string]
    script: echo v:none == ''
    expect: { output: ['1'] }
    erratum: As a String, `v:none` is the text `v:none`. It is only `empty()`.
  - name: v:none as a value in JSON
    claims: [special.none-json]
    script: echo json_encode({'a':v:none}) =~ ':\s*null}'
    expect: { output: ['1'] }
  - name: v:null in JSON
    claims: [special.null]
    script: echo json_encode(v:null)
    expect: { output: ['null'] }
  - name: spacing in JSON
    claims: [special.json-spacing]
    script: echo json_encode({'test':v:true})
    expect: { output: ['{"test": true}'] }
    erratum: Vim writes no space after the colon. Neovim does.
  - name: the special values as Strings and Numbers
    script: echo map([v:true, v:false, v:null], '[v:val . "", v:val + 0, empty(v:val)]')
  - name: a Funcref has no JSON
    script: echo json_encode(function('len'))
