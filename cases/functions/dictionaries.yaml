cases:
  - name: keys come in the order of the hash table
    script: |
      echo keys({'one': 1, 'two': 2, 'three': 3, 'four': 4})
  - name: a Number key is a String
    script: |
      echo has_key({'1': 0}, 1)
  - name: extend() with 'keep' leaves old values
    script: |
      echo extend({'a': 1}, {'a': 2}, 'keep')
  - name: extend() with 'error' refuses a key that is there
    script: |
      echo extend({'a': 1}, {'a': 2}, 'error')
  - name: remove() of a missing key is an error
    script: |
      echo remove({}, 'a')
  - name: map() over a Dictionary has the key in v:key
    script: |
      echo map({'a': 1}, 'v:key .. v:val')
