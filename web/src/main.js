import './styles/index.css';
import { startApp } from './shell/app.js';
import { canRunSolver } from './shell/support.js';
import { startTheme } from './state/theme.js';
import { h } from './ui/dom.js';
import { text } from './wording/index.js';

if (canRunSolver()) {
  startTheme();
  startApp();
} else {
  const message = h('p', { role: 'alert' }, text.problems.unsupported);
  document.body.append(h('main', { class: 'unsupported' }, h('h1', {}, text.shell.name), message));
  document.body.dataset.state = 'error';
}
