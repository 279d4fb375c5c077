cases:
  - name: rounding in each direction
    script: |
      for x in [2.5, -2.5, 0.4, -0.4, 3, 1.0e20, 1.0 / 0]
        echo [round(x), ceil(x), floor(x), trunc(x), float2nr(x), abs(x)]
      endfor
      echo [float2nr(-1.0e30), float2nr(0.0 / 0), float2nr(9.0e18), abs(-3), abs('-4'), abs(v:numbermin)]
  - name: trigonometry
    script: |
      for x in [0, 0.5, -1, 2.0, 100]
        echo [sin(x), cos(x), tan(x), asin(x), acos(x), atan(x), sinh(x), cosh(x), tanh(x), atan2(x, -1)]
      endfor
  - name: powers and logarithms
    script: |
      for x in [0, 1, 2.5, -1, 1000]
        echo [exp(x), log(x), log10(x), sqrt(x), pow(x, 3), pow(x, 0.5), pow(x, 1.0 / 0), fmod(x, 2), fmod(2, x)]
      endfor
  - name: a function of Floats takes no String
    script: |
      for name in split('acos asin atan ceil cos cosh exp floor log log10 round sin sinh sqrt tan tanh trunc float2nr')
        echo call(name, ['1'])
      endfor
      echo [pow(2, '1'), fmod([], 1), atan2(v:true, 1), abs([])]
  - name: isnan() and isinf()
    script: |
      echo [isnan(0.0 / 0), isnan(1.0), isnan('nan'), isinf(1.0 / 0), isinf(-1.0 / 0), isinf(0.0 / 0), isinf([])]
  - name: str2float() reads what it can
    script: |
      echo map(['1.5x', ' - 2', '1e3', '1e', '.5', '5.', '0x1.8p1', 'inf', '-INFINITY', 'nan', '', '1,5', '--1', 12], 'str2float(v:val)')
      echo [str2float("1'000.5", 1), str2float("1'000.5"), str2float([])]
