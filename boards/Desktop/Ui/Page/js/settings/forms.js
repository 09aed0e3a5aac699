// A row for each key that "config" lists, on the view of its group.

import { board, knows, settingValue } from '../board/board.js';
import { run, tool } from '../board/link.js';
import { on } from '../board/topics.js';
import { holdBack, LINK_KEYS, unsavedChanges, wantedValue } from '../board/unsaved.js';
import { byId, el, fill, whenChanged } from '../widgets/dom.js';
import { capitalised, titled } from '../widgets/format.js';
import { button, menu, textBox, toggle } from '../widgets/inputs.js';
import { toastReply } from '../widgets/messages.js';
import { row, unsavedMark } from '../widgets/row.js';
import { BINDING_KEY, ENTRIES, GROUPS, PICTURE_KEY, USUAL_COMMANDS } from './catalog.js';

/** @type {{ update: (unsavedKeys: Set<string>) => void }[]} */
let parts = [];

export function startSettingsForms() {
  const build = whenChanged(keys => {
    parts = [];
    buildBindings(keys.filter(key => BINDING_KEY.test(key)));
    buildGroups(keys.filter(key => !BINDING_KEY.test(key)));
  });
  on('unsaved', () => {
    build([...board.settings.keys()]);
    const unsavedKeys = new Set(unsavedChanges().map(change => change.key));
    parts.forEach(part => part.update(unsavedKeys));
  });
  on('help', () => fill(byId('usual-commands'),
    USUAL_COMMANDS.filter(line => line !== 'snap thermal' || knows('snap', 'thermal')).map(value => el('option', { value }))));
}

/** @param {string[]} keys */
function buildGroups(keys) {
  const byGroup = Map.groupBy(keys, key => GROUPS.find(group => group.keys.test(key)));
  for (const place of document.querySelectorAll('[data-settings]')) {
    const groups = GROUPS.filter(group => group.view === place.dataset.settings && byGroup.has(group));
    fill(place, groups.map(group => groupCard(group, byGroup.get(group))));
  }
}

/** @param {import('./catalog.js').Group} group @param {string[]} keys */
function groupCard({ title, lead, isFolded }, keys) {
  const body = [lead && el('p.lead', {}, lead), keys.map(key => settingRow(key))];
  if (!isFolded) {
    return el('section.card', {}, el('h2', {}, title), body);
  }

  const mark = unsavedMark();
  parts.push({ update: unsavedKeys => mark.hidden = !keys.some(key => unsavedKeys.has(key)) });
  return el('details.card', {}, el('summary', {}, el('h2', {}, title), mark), body);
}

/** @param {string[]} keys */
function buildBindings(keys) {
  const byButton = Map.groupBy(keys, key => BINDING_KEY.exec(key)[1]);
  fill(byId('bindings'), [...byButton].map(([number, own]) =>
    el('div', {}, el('h3', {}, `Button ${number}`), own.map(bindingRow))));
}

/** @param {string} key */
function bindingRow(key) {
  const [, number, press] = BINDING_KEY.exec(key);
  const spokenLabel = `Button ${number} ${press}`;
  const tryIt = button('Try', async () => toastReply(await run(`press ${number} ${press}`), `Ran “${settingValue(key)}”.`));
  tryIt.ariaLabel = `Try button ${number} ${press}`;
  parts.push({ update: () => tryIt.disabled = settingValue(key) === 'none' });
  return settingRow(key, { label: titled(press), spokenLabel, help: '', extra: tryIt });
}

/** @param {string} key @param {Partial<import('../widgets/row.js').RowPlan>} [overrides] */
function settingRow(key, overrides) {
  const entry = Object.hasOwn(ENTRIES, key) ? ENTRIES[key] : {};
  const { help } = board.settings.get(key);
  const made = row({
    label: entry.label ?? titled(key),
    help: entry.help ?? (PICTURE_KEY.test(key) ? '' : help.replace(/^[a-z]+ /, capitalised)),
    keys: [key],
    input: change => inputFor(key, entry, change),
    value: () => wantedValue(key),
    send: value => LINK_KEYS.includes(key) ? holdBack(key, value) : run(`config ${key} ${value}`),
    ...overrides,
  });
  parts.push(made);
  return made.element;
}

/** @param {string} key @param {import('./catalog.js').Entry} entry @param {import('../widgets/inputs.js').Change} change */
function inputFor(key, entry, change) {
  const value = settingValue(key);
  const choices = key === 'core' ? tool.cores : entry.choices;
  if (choices) {
    return menu(Array.isArray(choices) ? choices.map(choice => [choice, choice]) : Object.entries(choices), change);
  }

  if (entry.isCommand || BINDING_KEY.test(key)) {
    return textBox(change, { list: 'usual-commands', placeholder: 'Nothing', blank: 'none' });
  }

  if (PICTURE_KEY.test(key) && !entry.blank) {
    return textBox(change, { placeholder: 'Left to the core', blank: 'keep' });
  }

  const isSwitch = !entry.blank && (value === 'on' || value === 'off');
  return isSwitch ? toggle(change) : textBox(change, { placeholder: entry.blank && 'None', blank: entry.blank });
}
