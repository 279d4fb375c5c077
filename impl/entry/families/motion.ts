import { foldCommands } from '../../commands/folds.ts';
import { markCommands } from '../../commands/marks.ts';
import { normalCommands } from '../../commands/normal.ts';
import { cursorFunctions } from '../../functions/cursor.ts';
import { foldFunctions } from '../../functions/folds.ts';
import { markFunctions } from '../../functions/marks.ts';
import { modeFunctions } from '../../functions/modes.ts';
import { viewFunctions } from '../../functions/view.ts';
import { bracketKeys } from '../../modes/motions/brackets.ts';
import { leftRightKeys } from '../../modes/motions/left-right.ts';
import { markKeys } from '../../modes/motions/mark-keys.ts';
import { screenLineKeys } from '../../modes/motions/screen-lines.ts';
import { textUnitKeys } from '../../modes/motions/text-units.ts';
import { upDownKeys } from '../../modes/motions/up-down.ts';
import { controlKeys } from '../../modes/normal/control-keys.ts';
import { foldKeys } from '../../modes/normal/fold-keys.ts';
import { scrollKeys } from '../../modes/normal/scroll-keys.ts';
import { visualKeys } from '../../modes/normal/visual-keys.ts';
import type { Family } from '../family.ts';

export const motionFamily: Family = {
  functions: [cursorFunctions, viewFunctions, markFunctions, modeFunctions, foldFunctions],
  commands: [normalCommands, markCommands, foldCommands],
  // prettier-ignore
  keys: [
    leftRightKeys, upDownKeys, screenLineKeys, textUnitKeys, bracketKeys, markKeys,
    scrollKeys, visualKeys, foldKeys, controlKeys,
  ],
};
