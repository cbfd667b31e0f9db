import { h } from '../ui/dom.js';
import { text } from '../wording/index.js';

export const paperPage = () => h('section', {}, h('h2', {}, text.paper.title));
