requires: /usr/share/vim-tlib
runtimepath: /usr/share/vim-tlib
setup: runtime plugin/02tlib.vim
cases:
  - name: lists and dictionaries
    script: |
      echo tlib#list#Inject([1, 2, 3], 10, function('max', [[4]])->{_ -> {a, b -> a + b}}())
      echo tlib#list#Compact([0, 1, '', [], 'a']) tlib#list#Flatten([1, [2, [3]], 4]) tlib#list#Uniq([1, 2, 1, 3, 2])
      echo tlib#list#FindAll([1, 2, 3], 'v:val >= 2') tlib#list#Find([1, 2, 3], 'v:val >= 2') tlib#list#Any([1], 'v:val')
      echo tlib#list#Remove([1, 2, 1], 1) tlib#list#RemoveAll([1, 2, 1], 1) tlib#list#Zip([[1, 2], [3, 4, 5]])
      echo tlib#list#ToDictionary(['a', 'b'], 1) tlib#dictionary#Rev({'a': 'x', 'b': 'y'})
  - name: strings, numbers and hashes
    script: |
      echo tlib#string#RemoveBackslashes('a\ b') tlib#string#Strip('  é  ') tlib#string#Count('banana', 'an')
      echo tlib#string#Format('%{a} and %%', {'a': 1}) tlib#string#Printf1('%s!', 'x') tlib#string#SplitCommaList('a, b\,c')
      echo tlib#rx#Escape('a.b*[c]') tlib#rx#Escape('a.b', 'V') tlib#rx#EscapeReplace('a&b') tlib#url#Encode('a b/é') tlib#url#Decode('a%20b')
      echo tlib#number#ConvertBase(255, 16) tlib#bitwise#Num2Bits(10) tlib#bitwise#XOR(12, 10) tlib#bitwise#ShiftLeft(3, 2)
      echo tlib#hash#CRC32B_vim('parity') tlib#hash#Adler32_vim('parity')
  - name: arguments, dates, files and objects
    script: |
      echo tlib#arg#GetOpts(['--name=x', '-v', 'rest'], {}) tlib#arg#Ex('a|b')
      echo tlib#date#Parse('2024-02-29') tlib#date#DiffInDays('2024-01-01', '2023-01-01') tlib#date#IsDate('x')
      echo tlib#file#Split('a/b/c.txt') tlib#file#Join(['a', 'b']) tlib#file#Relative('/a/b/c', '/a/d')
      let child = tlib#TestChild#New()
      echo child.Dummy() child.IsA('Test') child.RespondTo('Dummy') child.Super('Dummy', [])
      TLet g:own = 3
      echo g:own tlib#var#Get('own', 'bg') tlib#type#IsList([])
