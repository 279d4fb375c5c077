cases:
  - name: json_encode() of each type
    script: |
      echo json_encode([1, -1.5, 1.0e20, 0.0 / 0, 1.0 / 0, -1.0 / 0, 'a', v:true, v:false, v:null, v:none, 0z01FF, [], {}, {'b': {'c': [1]}, 'a': 1}])
      echo [json_encode(v:none), json_encode(test_null_list()), json_encode(test_null_dict())]
      echo [json_encode(v:numbermin)]
  - name: json_encode() escapes controls and replaces invalid bytes
    script: |
      echo json_encode("\"\\/\b\f\n\r\t\x01\x7f é😀\xff\xc3")
  - name: js_encode() leaves out quotes and v:none
    script: |
      echo [js_encode({'a_1': 1, '1': 2, 'a-b': 3, '': 4, '_': 5}), js_encode([1, v:none, 2, v:none])]
      echo [js_encode([v:none]), js_encode({'a': v:none}), js_encode(v:none)]
  - name: a container within itself is encoded empty, and a Funcref not at all
    script: |
      let [l, d] = [[1], {}]
      call add(l, l)
      let d.d = d
      echo [json_encode([l, l]), js_encode(d)]
      echo [json_encode([function('tr')]), js_encode({'a': test_null_job()})]
