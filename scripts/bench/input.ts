const STEMS = 'amber birch cedar delta ember fjord grove heron inlet jetty knoll lagoon café naïve'.split(' ');

/** The text that the workloads read as input.txt: lines like those of a program, the same at every call. */
export function benchInput(wanted: number): string {
  let seed = 1;
  const below = (bound: number): number => (seed = (seed * 48271) % 2147483647) % bound;
  const name = (): string => `${STEMS[below(STEMS.length)]}${below(500)}`;
  const shapes = [
    () => [`const ${name()} = ${below(100_000)};`],
    () => [`    ${name()} += ${name()} * ${below(100)};`],
    () => [`trace("${name()}: ", ${name()});`],
    () => [`// TODO: ${name()} before ${name()} and ${name()}`],
    () => Array.from({ length: 1 + below(3) }, () => ''),
    () => [`let ${name()} = [`, ...Array.from({ length: 2 + below(3) }, () => `  "${name()}",`), ']'],
  ];
  const lines: string[] = [];
  while (lines.length < wanted) lines.push(...shapes[below(shapes.length)]());
  return `${lines.join('\n')}\n// end\n`;
}
