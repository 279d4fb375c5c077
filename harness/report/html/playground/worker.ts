// The engine's own thread, so that the page answers while a script runs.
import type { CaseInput } from '../../../cases/case.ts';
import { runSession } from './session.ts';

addEventListener('message', ({ data }: MessageEvent<CaseInput>) => postMessage(runSession(data)));
