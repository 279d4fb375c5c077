cases:
  - name: a put over several lines reports both counts from the first column
    text: [a, b, c, d, e]
    keys: y3jV3jpggv3jp
  - name: a put of an empty register over several lines gives its error after the count
    text: [a, b, c, d, e]
    keys: y3jV3j"ap
  - name: ']] after an operator leaves a closing brace in the last line'
    text: [a, b, '} x']
    keys: '"ay]]d]]'
  - name: getmarklist() gives a negative column for the end of whole lines
    text: [a, b]
    keys: Vjy
    eval: ["getmarklist('%')"]
