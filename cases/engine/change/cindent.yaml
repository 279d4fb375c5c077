cases:
  - name: macros and directives
    text: ["#define A(x) \\", "do { \\", "a = 1; \\", "if (x) \\", "b = 2; \\", "c(1, \\", "2, \\", "3); \\", "} while (0)", "int z;", "void f()", "{", "a;", "#define B(x) \\", "foo; \\", "if (x) { \\", "bar; \\", "baz; \\", "} \\", "end", "b;", "}", "#include <x> /* a */", "/* b */", "int y;", "#define X 1", "int k;"]
    script: |
      set shiftwidth=4
      normal! =G
  - name: classes and constructors
    text: ["class A : public B,", "public C", "{", "public:", "A(int x) : B(x)", "{}", "A(int x)", ": B(x),", "C(y),", "D(z)", "{", "a;", "}", "A() :", "B(1),", "C(2)", "{}", "int f();", "};", "A::A(int x,", "int y)", ": B(x),", "C(y)", "{", "}", "class D :", "public E,", "public F", "{", "};"]
    script: |
      set shiftwidth=4
      normal! =G
  - name: initializers
    text: ["static T m[] = {", "{\"a\",", "b,", "c},", "{\"d\", e},", "{", "1,", "2", "},", "x", "};"]
    script: |
      set shiftwidth=4
      normal! =G
  - name: statements
    text: ["void g()", "{", "int a,", "b,", "c;", "foo(a),", "bar(b);", "a = b +", "c,", "d = e;", "x = {", "1, 2", "};", "if (a)", "if (b)", "c;", "else", "d;", "else if (e)", "f;", "g;", "do", "x;", "while (1);", "do {", "x;", "}", "while (1);", "y;", "if (a) {", "} else {", "}", "z;", "label:", "w;", "if (a) b;", "else c;", "switch (x) {", "case 1: a;", "b;", "case 2: if (x)", "y;", "break;", "case 3: {", "a;", "}", "b;", "default:", "{", "a;", "}", "break;", "}", "a = x ?", "y :", "z;", "foo(function() {", "a;", "});", "b;", "while (x);", "c;", "return a", "&& b", "&& c;", "struct {", "int a;", "} s;", "d;", "a = b[1 +", "2];", "for (a;", "b;", "c)", "d;", "try {", "} catch (x) {", "a;", "}", "if (a)", "/* c */", "b;", "a = 1", "{", "}", "MACRO(x)", "MACRO(y)", "z;", "if (a) foo(b,", "c);", "d;", "if (a) x =", "1;", "d;", "}"]
    script: |
      set shiftwidth=4
      normal! =G
  - name: cinoptions by default
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: "cinoptions >2,e2,n1,f2,{1,^-1"
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=>2,e2,n1,f2,{1,^-1
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: "cinoptions }1"
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=}1
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: "cinoptions L2,:0,=3,g0,h3"
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=L2,:0,=3,g0,h3
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: cinoptions b1,N-s,E-s,p1,t0,+3,c5,C1,/1
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=b1,N-s,E-s,p1,t0,+3,c5,C1,/1
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: cinoptions (0,u2,W3
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=(0,u2,W3
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: cinoptions (s,U1,m1,k3
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=(s,U1,m1,k3
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: cinoptions (0,w1,M1,ks
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=(0,w1,M1,ks
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: "cinoptions >.5s,:1.5s"
    text: ["namespace a {", "int f();", "}", "extern \"C\" {", "int g();", "}", "int", "h(a, b)", "int a;", "{", "if (one && (two ||", "three))", "x;", "y = one &&", "(", "two", ") && four;", "call(", "first,", "second);", "/*", "text", "*/", "// a", "// b", "out:", "switch (k) {", "case 1:", "a;", "break;", "default:", "b;", "}", "if (k)", "{", "z;", "}", "}"]
    script: |
      set shiftwidth=4 cinoptions=>.5s,:1.5s
      normal! =G
      echo cindent(0) cindent(12) cindent(99)
  - name: JavaScript
    text: ["var a = {", "b: {", "c: 1,", "d: 2", "},", "e: f(function() {", "g();", "})", "};"]
    script: |
      set shiftwidth=4 cinoptions=j1,J1
      normal! =G
