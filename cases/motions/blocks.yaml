cases:
  - name: '% looks ahead for a bracket'
    text: ['if (a[1]) b']
    keys: '%'
  - name: '% passes a bracket in quotes'
    text: ['(a ")" b)']
    keys: '%'
  - name: '} ends on the last character'
    text: [a, bc]
    keys: '}'
  - name: a line of spaces ends no paragraph
    text: [a, ' ', b, '', c]
    keys: '}'
  - name: 'd} from the indent takes whole lines'
    text: ['  a', b, '', c]
    cursor: [1, 3]
    keys: 'd}'
  - name: 'd} from inside a line keeps its break'
    text: [a b, c, '', d]
    cursor: [1, 3]
    keys: 'd}'
  - name: a sentence ends after its closing quote
    text: ['"Go." Now.']
    keys: ')'
  - name: '[( finds the bracket that is still open'
    text: ['(a (b) c)']
    cursor: [1, 8]
    keys: '[('
