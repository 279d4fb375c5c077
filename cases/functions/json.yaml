cases:
  - name: json_encode() writes no spaces
    script: |
      echo json_encode({'a': [1, v:true, v:null]})
  - name: json_decode() gives the special values
    script: |
      echo json_decode('[true, null, 1.5]')
  - name: json_decode() joins a surrogate pair
    script: |
      echo json_decode('"\ud83d\ude00"')
  - name: json_decode() accepts a trailing comma
    script: |
      echo json_decode('[1,]')
