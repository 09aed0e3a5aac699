// The vendor settings that the board remembers, on firmware that can list them.

import { devices } from '../board/board.js';
import { run } from '../board/link.js';
import { on } from '../board/topics.js';
import { choicesKey, unsavedChanges } from '../board/unsaved.js';
import { byId, el, fill, whenChanged } from '../widgets/dom.js';
import { button } from '../widgets/inputs.js';
import { toastReply } from '../widgets/messages.js';
import { unsavedMark } from '../widgets/row.js';

export function startChoices() {
  const show = whenChanged(lists => {
    byId('choices').hidden = lists.length === 0;
    fill(byId('choices'),
      el('h2', {}, 'Remembered'),
      el('p.lead', {}, 'The board sets these again whenever the device starts. Forgetting them leaves the device as it is.'),
      lists.map(choicesRow));
  });
  on('unsaved', () => show(devices.filter(device => device.choices?.length > 0).map(device => ({
    title: device.title,
    prefix: device.prefix,
    lines: device.choices,
    isUnsaved: unsavedChanges().some(change => change.key === choicesKey(device)),
  }))));
}

/** @param {{ title: string, prefix: string, lines: string[], isUnsaved: boolean }} list */
function choicesRow({ title, prefix, lines, isUnsaved }) {
  const forget = button('Forget', async () => toastReply(await run(`${prefix}forget`), 'Forgotten.'));
  forget.ariaLabel = `Forget the ${title.toLowerCase()}'s settings`;
  const mark = Object.assign(unsavedMark(), { hidden: !isUnsaved });
  return el('div.row', {}, el('div.about', {}, el('span.label', {}, title), mark, el('pre', {}, lines.join('\n'))), forget);
}
