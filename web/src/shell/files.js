import { openFile } from '../state/actions.js';
import { navigate } from '../state/address.js';
import { frame } from '../state/playback.js';
import { run } from '../state/session.js';
import { showDialog } from '../ui/dialog.js';
import { h, uniqueId } from '../ui/dom.js';
import { chooseFile, download } from '../ui/download.js';
import { button } from '../ui/icons.js';
import { roundTo } from '../ui/numbers.js';
import { distributionCsv, seriesCsv } from '../views/csv.js';
import { text } from '../wording/index.js';

/** The document as it was built, read before the page adds anything to it. */
const PRISTINE = `<!doctype html>\n${document.documentElement.outerHTML}`;

/** @param {string} name @param {string} type @param {string} content */
const save = (name, type, content) => download(name, new Blob([content], { type }));

export function saveScenario() {
  const content = `${JSON.stringify(run.value?.scenario, null, 2)}\n`;
  save('bosegas-scenario.json', 'application/json', content);
}

function saveSeries() {
  if (run.value)
    save('bosegas-series.csv', 'text/csv', seriesCsv(run.value.setup, run.value.frames));
}

function saveDistribution() {
  if (!run.value || !frame.value) return;
  const name = `bosegas-distribution-t${roundTo(frame.value.time, 6)}.csv`;
  save(name, 'text/csv', distributionCsv(run.value.setup, frame.value));
}

function openScenario() {
  chooseFile((file) => {
    navigate({});
    openFile(file);
  });
}

export function showFiles() {
  const words = text.files;
  /** @param {{label: string, help: string}} entry @param {() => void} act @param {boolean} [needsRun] */
  function item({ label, help }, act, needsRun) {
    const id = uniqueId();
    const onclick = () => {
      dialog.close();
      act();
    };
    const attributes = { onclick, disabled: needsRun && !run.value, 'aria-describedby': id };
    const control = button(label, attributes, act === openScenario ? 'file' : 'save');
    return h('li', {}, control, h('span', { id, class: 'muted' }, help));
  }
  const list = h(
    'ul',
    { class: 'menu' },
    item(words.open, openScenario),
    item(words.save, saveScenario, true),
    item(words.series, saveSeries, true),
    item(words.distribution, saveDistribution, true),
    item(words.offline, () => save('bosegas.html', 'text/html', PRISTINE)),
  );
  const dialog = showDialog(words.title, [list]);
}
