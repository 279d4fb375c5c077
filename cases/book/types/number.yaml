feature: types/number
cases:
  - name: the ten types have ten codes
    claims: [types.ten]
    help: ['type()']
    script: |
      let values = [1, 1.0, '', [], {}, v:null, function('len'), test_null_job(), test_null_channel(), 0z00]
      echo len(uniq(sort(map(values, 'type(v:val)'))))
    expect: { output: ['10'] }
  - name: the code of each type
    script: |
      echo v:t_number v:t_string v:t_func v:t_list v:t_dict v:t_float v:t_bool
      echo v:t_none v:t_job v:t_channel v:t_blob type(v:true) type(v:none)
  - name: the number of types
    claims: [wiki.five-types]
    script: echo len(uniq(sort(map([1, '', function('len'), [], {}, 1.0, 0z00], 'type(v:val)')))) <= 5
    expect: { output: ['1'] }
    erratum: There are more than five. Float, Special, Job, Channel and Blob came later.
  - name: decimal literals
    claims: [number.decimal]
    script: echo [17, -17, +17, 0]
    expect: { output: ['[17, -17, 17, 0]'] }
  - name: hexadecimal literals
    claims: [number.hex]
    script: echo 0xff 0XFF
    expect: { output: [255 255] }
  - name: binary literals
    claims: [number.binary]
    script: echo 0b101 0B101
    expect: { output: [5 5] }
  - name: octal literals
    claims: [number.octal]
    script: echo 017 0o17 0O17
    expect: { output: [15 15 15] }
  - name: a leading zero before an 8 or 9 is decimal
    script: echo 018 09
  - name: literals with a bad digit
    script: |
      echo 0b12
      echo 0xg
      echo 12ab
  - name: ":echo prints in decimal"
    claims: [number.echo-decimal]
    script: echo 052 0b101010 0x2A
    expect: { output: [42 42 42] }
  - name: only zero is false
    claims: [number.truth]
    script: echo map([0, 1, -1, 99], 'v:val ? "yes":"no"')
    expect: { output: ["['no', 'yes', 'yes', 'yes']"] }
  - name: arithmetic, after a colon and spaces
    claims: [number.arithmetic]
    script: |
      :echo 7 + 2
      : echo 7 - 2
      :   echo 7 * 2
      echo 8 / 2
    expect: { output: ['9', '5', '14', '4'] }
  - name: division drops the fraction
    claims: [number.division]
    script: echo 5 / 2
    expect: { output: ['2'] }
  - name: division of negative numbers and by zero
    script: echo [-5 / 2, -5 % 2, 1 / 0, -1 / 0, 0 / 0, 1 % 0]
  - name: the width of a Number
    claims: [wiki.number-width]
    script: echo 2147483647 + 1
    expect: { output: ['-2147483648'] }
    erratum: A Number has 64 bits.
  - name: a Number wraps at 64 bits
    script: echo [9223372036854775807 + 1, 4294967296 * 4294967296, 99999999999999999999]
