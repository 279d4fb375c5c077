cases:
  - name: strlen() counts bytes
    script: |
      echo strlen('é')
  - name: strchars() counts a combining character unless told not to
    script: |
      echo strchars("e\u0301") strchars("e\u0301", 1)
  - name: strwidth() counts cells
    script: |
      echo strwidth('日本')
  - name: strpart() takes a negative start off its length
    script: |
      echo strpart('abcdef', -2, 4)
  - name: strcharpart() counts characters
    script: |
      echo strcharpart('añb', 1, 1)
  - name: stridx() gives a byte index
    script: |
      echo stridx('éa', 'a')
  - name: toupper() knows accents
    script: |
      echo toupper('àé')
  - name: trim() takes a mask
    script: |
      echo trim('xxaxx', 'x')
  - name: tr() needs lists of one length
    script: |
      echo tr('abc', 'ab', 'x')
  - name: escape() puts a backslash before each listed character
    script: |
      echo escape('a b\c', ' \')
  - name: shellescape() closes and opens its quotes
    script: |
      echo shellescape("it's")
  - name: str2nr() reads decimal despite a leading zero
    script: |
      echo str2nr('010')
  - name: string() doubles a quote
    script: |
      echo string("it's")
  - name: printf() pads a String by bytes
    script: |
      echo printf('[%4s]', 'é')
  - name: printf() shows a negative Number in 64 bits
    script: |
      echo printf('%x', -1)
  - name: printf() with too few arguments is an error
    script: |
      echo printf('%d %d', 1)
