feature: types/float
cases:
  - name: literals
    claims: [float.literals]
    help: [floating-point-format]
    script: echo [+123.4, -1.234e2, 0.25, 2.5e-1]
    expect: { output: ['[123.4, -123.4, 0.25, 0.25]'] }
  - name: an exponent needs a dot
    claims: [float.needs-dot]
    script: echo 25e-2
    expect: { errors: [E15] }
  - name: a dot needs a fraction
    claims: [float.needs-fraction]
    script: echo 1234.
    expect: { errors: [E15] }
  - name: one Float makes the result a Float
    claims: [float.mixed]
    script: echo 5 / 2.0
    expect: { output: ['2.5'] }
  - name: a whole Float keeps its fraction
    claims: [float.stays-float]
    script: echo 1.0 + 1.0
    expect: { output: ['2.0'] }
  - name: large, small and endless Floats
    script: echo [123456789.0, 0.00001, 1.0 / 3, 1.0 / 0, -1.0 / 0, -0.0]
  - name: a Float has no remainder
    script: echo 5.0 % 2
