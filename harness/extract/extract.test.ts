import t from 'tap';
import { parseCases } from '../cases/parse.ts';
import { draftCases } from './drafts.ts';
import { readExample } from './remarks.ts';

t.test('remarks become expectations', async (t) => {
  const examples = [
    [':echo 1 + 2\n" returns 3', { output: ['3'] }],
    ['echo "a"\n\n" Returns "a"\necho [1]\n" => [1]', { output: ['a', '[1]'] }],
    ['echo 0\necho 1\n" prints 1\ncall F()', { output: ['...', '1', '...'] }],
    ['echo x\n" E121: Undefined variable', { errors: ['E121'] }],
    ['" returns the sum\nfunction F()\n  " returns 1\nendfunction', undefined],
    ['echo x\n" returns an error', undefined],
    ['echo " returns 3"', undefined],
  ];
  for (const [code, expect] of examples) t.strictSame(readExample(code.split('\n'), false).expect, expect, code);
  t.strictSame(readExample(['echo "a" . 1  " returns "a1"'], false), {
    script: ['echo "a" . 1'],
    expect: { output: ['a1'] },
  });
});

const TUTORIAL = `# Lists
~~~vim
let fruit = ['fig']
~~~
~~~sh
ls
~~~
- Add one:
  ~~~ Vim title="a"
  call add(fruit, 'pear')
  ~~~
~~~
untagged
~~~
## Length
~~~vim
echo len(fruit)
" returns 2
~~~
~~~vim
let fruit = []
~~~
`;

t.test('drafts load, point back to their lines, and bring what they build on', async (t) => {
  const { yaml, untagged } = draftCases(TUTORIAL, 'a.md', false);
  const { cases, problems } = parseCases(yaml, '/a.yaml', '/');
  t.same([problems, untagged], [[], 1]);
  t.strictSame(
    cases.map(({ name, source, setup }) => [name, source, setup]),
    [
      ['Lists, example 1', 'a.md:3', undefined],
      ['Lists, example 2', 'a.md:10', "let fruit = ['fig']\n"],
      ['Length, example 1', 'a.md:17', "let fruit = ['fig']\ncall add(fruit, 'pear')\n"],
      ['Length, example 2', 'a.md:21', undefined],
    ],
  );
  t.same(cases[2].expect, { output: ['...', '2'] });
  t.equal(draftCases(TUTORIAL, 'a.md', true).count, 5);
  t.throws(() => draftCases('Only prose.', 'a.md', false), /no fenced block/);
});
