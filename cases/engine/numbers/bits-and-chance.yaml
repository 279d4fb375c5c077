cases:
  - name: and(), or(), xor() and invert() use all 64 bits
    script: |
      echo [and(12, 10), or(12, 10), xor(12, 10), invert(0), and(-1, 1 << 40), or(v:numbermin, 1)]
      echo [xor(-1, v:numbermax), invert(1 << 53), '6'->and(3), or(1 << 31, 1)]
      echo [and([], 5), or(1.5, 0), xor(1, {}), invert([])]
  - name: rand() repeats itself from a seed
    script: |
      let seed = srand(42)
      echo [copy(seed), rand(seed), rand(seed), seed, srand(-1), srand(1 << 32), srand('7')]
      echo [rand(1), rand([1, 2, 3]), rand([1, 2, 3, 'a']), srand([])]
  - name: test_srand_seed() fixes the seed of srand() and rand()
    script: |
      call test_srand_seed(7)
      echo [srand(), rand(), rand()]
      call test_srand_seed()
      echo [srand() == srand(7)]
