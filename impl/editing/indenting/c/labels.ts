import type { Editor } from '../../../editor/editor.ts';
import { unsupported } from '../../../errors/errors.ts';

export function endsLabel(_vim: Editor): boolean {
  return unsupported('cindent');
}
