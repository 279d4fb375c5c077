// Boxes for a case's input beside what the engine makes of it, run again after each edit.
import type { CaseInput } from '../../../cases/case.ts';
import { messageOf } from '../../../failure.ts';
import { amendAddress, currentAddress } from '../browser/address.ts';
import { type Child, element, fill } from '../browser/dom.ts';
import { EngineThread } from './engine-thread.ts';
import { type Boxes, boxesOf, caseInputOf, editsIn, inputForm } from './input-form.ts';
import { problem, resultView } from './result-view.ts';

const PAUSE_MILLISECONDS = 200;
const ABOUT =
  "vimparity's engine runs this in your browser as you type. The page's address keeps your input, to share.";
const EXAMPLE: CaseInput = {
  text: ['pear 3', 'fig 12', 'plum 7'],
  cursor: [1, 1],
  files: {},
  script: "sort n\necho line('$') 'kinds of fruit'",
  keys: 'Gciwdate<Esc>w5<C-a>',
  eval: [],
};

const engine = new EngineThread();

async function resultOf(boxes: Boxes): Promise<Child> {
  const input = caseInputOf(boxes);
  if (!input) return problem('The cursor must be a line and a column from 1, such as 2:5.');
  return engine.run(input).then(resultView, (error) => problem(`The engine failed: ${messageOf(error)}`));
}

/** It opens with `start`, changed as the page's address says. */
export function playground(start = EXAMPLE): Child {
  const linked = editsIn(currentAddress().play);
  const edits = { ...linked };
  const boxes = (): Boxes => ({ ...boxesOf(start), ...edits });
  const output = element('div');
  const result = element('section', { class: 'card result', 'aria-busy': 'true' }, element('h3', {}, 'Result'), output);
  let pause: ReturnType<typeof setTimeout> | undefined;

  async function run(): Promise<void> {
    const startedBy = pause;
    const view = await resultOf(boxes());
    if (startedBy !== pause) return;
    fill(output, view);
    result.ariaBusy = 'false';
  }

  const form = inputForm(boxes(), (name, value) => {
    edits[name] = value;
    result.ariaBusy = 'true';
    clearTimeout(pause);
    pause = setTimeout(() => {
      if (!result.isConnected) return;
      amendAddress({ play: JSON.stringify(edits) });
      void run();
    }, PAUSE_MILLISECONDS);
  });
  void run();
  return [
    element('h2', { tabindex: -1 }, 'Playground'),
    element('p', { class: 'aside' }, ABOUT),
    !linked && problem('The input in this link is damaged, and was left out.'),
    !!start.runtimepath?.length && problem(`The page cannot load the plugins in ${start.runtimepath.join(', ')}.`),
    element(
      'div',
      { class: 'playground' },
      element('section', { class: 'card' }, element('h3', {}, 'Input'), form),
      result,
    ),
  ];
}
