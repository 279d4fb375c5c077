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
  - name: a put that fails still formats the paragraph
    text: [' with more words than window is wide, so that it goes on in a second screen line']
    script: set report=0 formatoptions=a
    keys: p
  - name: v:operator is y for zy
    script: onoremap , :<C-U>echo v:operator<CR>
    keys: zy,
