cases:
  - name: json_decode() of each type
    script: |
      echo json_decode(' {"a": [1, -2.5e1, 1e2, "x", true, FALSE, null, NaN, -Infinity], "": {}, "n": 012} ')
      echo [json_decode(''), json_decode('99999999999999999999'), json_decode('[1,]'), json_decode('{"a":1,}')]
      echo [json_decode('{1: 2, true: 3}'), json_decode('1.'), json_decode(12)]
  - name: json_decode() of escapes
    script: |
      echo [json_decode('"\"\\\/\b\f\n\r\t\x\u00e9\ud83d\ude00\ud83d\u0000."'), json_decode("\"a\tb\"")]
  - name: json_decode() keeps what it had read before an error
    script: |
      for text in ['[1 2]', '[1, x]', '[1,,2]', '{"a" 1}', '{"a":}', '{"a":1,"a":2}', '{[]:1}', '{1.5:1}', '"abc', '[1', '{"a":1', '1 2', "'a'", '"\u12x4 "', '[0x1]']
        silent! let value = json_decode(text)
        echo [text, value, v:errmsg]
      endfor
  - name: js_decode() takes bare keys, single quotes and holes
    script: |
      echo [js_decode("{a: 'x', $b-c: [,1,,]}"), js_decode('{a:,b:1}'), js_decode('')]
      echo [js_decode('{a b}'), js_decode('[1] 2')]
