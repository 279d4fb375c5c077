# What the expression generator has found and the engine does otherwise. known-differences.yaml has the causes.
cases:
  - name: null String of an empty register, compared with v:null
    script: echo v:null == @a
  - name: null String as the expression of indexof()
    script: echo indexof([1], test_null_string())
