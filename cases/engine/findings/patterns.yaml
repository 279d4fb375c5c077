# Shrunk programs of the patterns generator on which the engine must go on agreeing with Vim.
cases:
  - name: counted empty turns of an optional sequence in the old engine
    script: echo matchlist('', '\%#=1\%[é日]\{-2}') matchstrpos('a.ab', '\%#=1a\{-1,}\%[abc]\{-2}')
  - name: counted empty turns of a back-reference in the old engine
    script: echo split('abb', '\%#=1\(a\)\(b*\)\(\)\2\{2}')
  - name: ignored marks at the end of a match in the old engine
    script: echo matchstrpos("e\u0301", '\%#=1\Ze')
