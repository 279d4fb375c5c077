// The commands whose first words choose what the next one can be.

/** The first pattern that matches the words so far gives the kind of the next, as `sources.ts` names it. */
type Grammar = readonly (readonly [before: RegExp, kind: string])[];

const oneOf = (words: string): string => `one of,${words}`;
const FIRST = /^$/;
const FILE_OR_FUNCTION: Grammar = [
  [/^file(?:\s+\d+)?$/, 'file'],
  [/^func(?:\s+\d+)?$/, 'user function'],
];
const CSCOPE_QUERIES: Grammar = [[/^find$/, oneOf('a c d e f g i s t')]];
const CSCOPE: Grammar = [[FIRST, 'cscope'], [/^add$/, 'file'], ...CSCOPE_QUERIES];

export const SUBCOMMANDS: Readonly<Record<string, Grammar>> = {
  breakadd: [[FIRST, 'breakpoint'], ...FILE_OR_FUNCTION, [/^expr\b/, 'expression']],
  breakdel: [[FIRST, oneOf('file func here')], ...FILE_OR_FUNCTION],
  cscope: CSCOPE,
  lcscope: CSCOPE,
  scscope: [[FIRST, oneOf('find')], ...CSCOPE_QUERIES],
  highlight: [
    [FIRST, 'highlight or,clear default link'],
    [/^def\w*$/, 'highlight or,clear link'],
    [/^(?:def\w*\s+)?(?:clear|link(?:\s+\w+)?)$/, 'highlight'],
  ],
  profdel: [[FIRST, oneOf('file func')], ...FILE_OR_FUNCTION],
  profile: [[FIRST, oneOf('continue dump file func pause start stop')], [/^start$/, 'file'], ...FILE_OR_FUNCTION],
  sign: [
    [FIRST, 'sign'],
    [/^define\s+\S/, oneOf('culhl= icon= linehl= numhl= text= texthl=')],
    [/^place\s+\d/, oneOf('buffer= file= group= line= name= priority=')],
    [/^(?:place|unplace|jump)\b/, oneOf('buffer= file= group=')],
  ],
  syntax: [
    [
      FIRST,
      oneOf(
        'case clear cluster conceal enable foldlevel include iskeyword keyword list manual match off on region reset spell sync',
      ),
    ],
    [/^case$/, oneOf('ignore match')],
    [/^spell$/, oneOf('default notoplevel toplevel')],
    [/^sync$/, oneOf('ccomment clear fromstart linebreaks= linecont lines= match maxlines= minlines= region')],
    [/^(?:keyword|region|match|list)$/, 'highlight'],
  ],
  syntime: [[FIRST, 'syntime']],
};
