// All of the page's wording. `T_{c}` is a subscript; a function fills a sentence with values that
// are already formatted.
import * as charts from './charts.js';
import * as controls from './controls.js';
import { documentWording } from './document.js';
import lessons from './lessons.js';
import * as messages from './messages.js';
import paper from './paper.js';
import * as readouts from './readouts.js';
import * as shell from './shell.js';
import * as tools from './tools.js';

export const text = {
  ...charts,
  ...controls,
  ...messages,
  ...readouts,
  ...shell,
  ...tools,
  document: documentWording,
  lessons,
  paper,
};
