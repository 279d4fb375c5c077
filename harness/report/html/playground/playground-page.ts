// The script of dist/playground.html.
import { element, fill } from '../browser/dom.ts';
import { playground } from './playground.ts';

const main = element('main', {}, playground());
document.body.prepend(element('header', {}, element('h1', {}, 'vimparity')), main);
addEventListener('hashchange', () => fill(main, playground()));
