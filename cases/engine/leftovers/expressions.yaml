# What the expression generator has found and the engine does otherwise. known-differences.yaml has the causes.
cases:
  - name: null String of an empty register, compared with v:null
    script: echo v:null == @a
  - name: null String as the expression of indexof()
    script: echo indexof([1], test_null_string())
  - name: last bit of sin(), magnified by fmod()
    script: echo fmod(1.0e10, sin(-2.5))
  - name: last bit of pow(), magnified by fmod()
    script: echo fmod(pow(1.0e10, 3.14159265), 1.5)
  - name: Number as the text of substitute(), with a lambda that indexes
    script: echo substitute(1, '$', {m -> m[0] . len(m)}, '')
