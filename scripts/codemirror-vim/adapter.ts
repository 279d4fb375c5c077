// An adapter (docs/adapters.md) for @replit/codemirror-vim in Chromium.
// Usage: --target 'codemirror-vim=adapter:node scripts/run.mjs scripts/codemirror-vim/adapter.ts'
import { build } from 'esbuild';
import { createInterface } from 'node:readline';
import { type CDPSession, chromium, type Page } from 'playwright-core';
import { findChromium, QUIET_FLAGS } from '../chromium.ts';
import { isOnKeyboard, press } from './keyboard.ts';
import type { Place } from './page.ts';
import { GREETING } from './target.ts';

interface Request {
  readonly id: number;
  readonly text: string[];
  readonly cursor: Place;
  readonly typed: readonly string[];
}

/** A prompt can be open over Insert mode, and no more. */
const MOST_ESCAPES = 2;

const say = (message: object): void => console.log(JSON.stringify(message));

async function answer(page: Page, session: CDPSession, { text, cursor, typed }: Request): Promise<object> {
  const lacking = typed.find((key) => !isOnKeyboard(key));
  if (lacking) return { unsupported: `the key ${lacking}` };
  // Registers, macros, mappings and options outlive an editor, but not its page.
  await page.reload();
  const emulator = await page.evaluateHandle((start) => openEmulator(start.text, start.cursor), { text, cursor });
  for (const key of typed) await press(page, session, key);
  for (let count = 0; count < MOST_ESCAPES && (await emulator.evaluate((it) => it.isWaiting())); count++) {
    await press(page, session, '<Esc>');
  }
  return emulator.evaluate((it) => it.observe());
}

const executablePath = findChromium();
if (!executablePath) throw new Error('chromium is not on PATH: install it, or set CHROMIUM to its path');
const bundle = await build({
  entryPoints: ['scripts/codemirror-vim/page.ts'],
  bundle: true,
  minify: true,
  write: false,
});
const browser = await chromium.launch({ executablePath, args: QUIET_FLAGS });
const page = await browser.newPage();
const session = await page.context().newCDPSession(page);
await page.addInitScript(`addEventListener('DOMContentLoaded', () => {${bundle.outputFiles[0].text}});`);
await page.goto('data:text/html,<!doctype html><body>');

say(GREETING);
for await (const line of createInterface({ input: process.stdin })) {
  const request: Request = JSON.parse(line);
  say({ id: request.id, ...(await answer(page, session, request)) });
}
await browser.close();
