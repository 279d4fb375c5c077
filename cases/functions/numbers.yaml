cases:
  - name: round() goes away from zero
    script: |
      echo round(2.5) round(-2.5)
  - name: float2nr() cuts towards zero
    script: |
      echo float2nr(-1.9)
  - name: fmod() keeps the sign of its first argument
    script: |
      echo fmod(-7, 2)
  - name: printf() rounds a tie to the even digit
    script: |
      echo printf('%.0f %.0f', 0.5, 1.5)
  - name: and() works on 64 bits
    script: |
      echo and(-1, 0x10000000000)
