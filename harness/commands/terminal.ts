const BAR_WIDTH = 30;
const REDRAW_MILLISECONDS = 80;
export const CLEAR_LINE = '\r\x1b[K';

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}

/** Draws on stderr where that is a terminal, and wipes itself at the end. */
export function progressBar(): ((done: number, total: number) => void) | undefined {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  let drawn = 0;
  return (done, total) => {
    if (done < total && Date.now() - drawn < REDRAW_MILLISECONDS) return;
    drawn = Date.now();
    const bar = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(CLEAR_LINE + (done < total ? `${bar} ${done}/${total}` : ''));
  };
}
