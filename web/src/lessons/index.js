import { h } from '../ui/dom.js';
import { text } from '../wording/index.js';

export const lessonList = () => h('section', {}, h('h2', {}, text.lessons.title));
export const lessonPanel = () => h('section', { hidden: true });
