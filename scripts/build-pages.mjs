// Builds the playground and the HTML report's template, each one file that asks for nothing outside itself.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

async function bundle(entry) {
  const options = { bundle: true, minify: true, write: false, target: 'es2022', logLevel: 'error' };
  const { outputFiles } = await build({ ...options, entryPoints: [`harness/report/html/${entry}`] });
  return outputFiles[0].text;
}

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

// The engine's worker comes from a blob, and compiles busy functions of Vim script to JavaScript.
const policyFor = (script, style) =>
  `default-src 'none'; script-src ${hashOf(script)} 'unsafe-eval'; style-src ${hashOf(style)}; worker-src blob:; img-src data:`;

const page = ({ title, script, style, engine, data = '' }) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${style}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
${data}
<script id="engine" type="application/gzip">${engine}</script>
<script>${script}</script>
</html>
`;

export async function buildPages() {
  const scripts = ['playground/worker.ts', 'browser/report-page.ts', 'playground/playground-page.ts'];
  const parts = await Promise.all([...scripts, 'styles/report.css', 'styles/base.css'].map(bundle));
  const [worker, reportScript, playgroundScript, reportStyle, baseStyle] = parts;
  const engine = gzipSync(worker).toString('base64');
  const data = '<script id="report" type="application/json"></script>';
  const report = { title: 'vimparity', script: reportScript, style: reportStyle, engine, data };
  const playground = { title: 'Playground · vimparity', script: playgroundScript, style: baseStyle, engine };
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/report-template.html', page(report));
  writeFileSync('dist/playground.html', page(playground));
}
