// The count of unsaved changes, their list, and saving.

import { devices } from '../board/board.js';
import { isConnected, run } from '../board/link.js';
import { refreshSettingsNow } from '../board/refresh.js';
import { on, tell } from '../board/topics.js';
import { choicesKey, heldBack, unsavedChanges } from '../board/unsaved.js';
import { byId, el, facts, fill } from '../widgets/dom.js';
import { onPress } from '../widgets/inputs.js';
import { confirm, toastReply } from '../widgets/messages.js';
import { applyLines } from './apply.js';

export function startSaveBar() {
  onPress(byId('save'), save);
  onPress(byId('unsaved'), review);
  on(['unsaved', 'link'], () => {
    const count = unsavedChanges().length;
    byId('unsaved').hidden = count === 0;
    fill(byId('unsaved'), String(count), el('span.wide-only', {}, ' unsaved'));
    byId('unsaved').ariaLabel = `${count} unsaved`;
    byId('save').disabled = !isConnected();
    byId('save').classList.toggle('primary', count > 0);
  });
}

async function save() {
  const body = ['The board will then speak MAVLink on this port, ready for the autopilot. You can open its console again here.'];
  if (heldBack.get('host') === 'mavlink' && !await confirm({ title: 'Switch to MAVLink?', body, action: 'Save and switch' })) {
    return;
  }

  await refreshSettingsNow();

  // All else is stored first, and a new rate only after the board has answered at it. If the adapter cannot do that
  // rate, a power cycle brings the old one back.
  const steps = [
    { line: 'config save' },
    ...heldBack.has('host-baud') ? [{ line: `config host-baud ${heldBack.get('host-baud')}`, key: 'host-baud' }] : [],
    ...heldBack.has('host-baud') ? [{ line: 'config save' }] : [],
    ...heldBack.has('host') ? [{ line: `config host ${heldBack.get('host')} save`, key: 'host' }] : [],
  ];
  let reply;
  for (const { line, key } of steps) {
    reply = await run(line);
    if (!reply.ok) {
      break;
    }

    heldBack.delete(key);
  }

  tell('settings');
  toastReply(reply, 'Saved. The board starts with these settings from now on.');
}

async function review() {
  const changes = unsavedChanges();
  const shown = value => value?.replaceAll('\n', '; ') || 'none';
  const body = [
    'Unless you save these, the board loses them when its power goes.',
    facts(changes.map(({ key, stored, wanted }) => [el('code', {}, key), `${shown(stored)} → ${shown(wanted)}`])),
    changes.some(change => change.stored === 'keep')
      && el('p.muted', {}, 'A picture setting that goes back to “keep” stays as it is until the core restarts.'),
  ];
  if (await confirm({ title: 'Unsaved changes', body, action: 'Undo them', isDangerous: true })) {
    heldBack.clear();
    await refreshSettingsNow();
    await applyLines(unsavedChanges().flatMap(undoingLines), 'The changes are undone.');
  }
}

/** @param {{ key: string, stored: string }} change */
function undoingLines({ key, stored }) {
  const device = devices.find(each => choicesKey(each) === key);
  return device ? [`${device.prefix}forget`, ...stored.split('\n').filter(Boolean)] : [`config ${key} ${stored}`];
}
