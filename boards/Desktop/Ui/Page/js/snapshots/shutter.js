// The buttons that take pictures.

import { board, knows, settingValue } from '../board/board.js';
import { run } from '../board/link.js';
import { on } from '../board/topics.js';
import { byId, setText } from '../widgets/dom.js';
import { capitalised } from '../widgets/format.js';
import { onPress } from '../widgets/inputs.js';
import { album, fetchPicture, findPicture, select } from './album.js';

let wantsStored = true;

export function startShutter() {
  onPress(byId('snap'), () => snap('snap'));
  onPress(byId('snap-thermal'), () => snap('snap thermal'));
  byId('store-snapshots').addEventListener('change', event => wantsStored = event.target.checked);
  on(['help', 'status', 'settings', 'album'], () => {
    // Plain "snap" is the only way to ask for a photo, and "snap-source" decides what it takes.
    const source = settingValue('snap-source');
    const hasThermal = knows('snap', 'thermal') && board.core.name !== 'none';
    byId('snap-thermal').hidden = !hasThermal;
    byId('snap').hidden = hasThermal && (source === 'thermal' || board.camera.name === 'none');
    setText(byId('snap'), source === 'both' ? 'Take both' : 'Take a photo');
    Object.assign(byId('store-snapshots'), { disabled: !album.hasStorage, checked: wantsStored && album.hasStorage });
  });
}

/** @param {string} command */
async function snap(command) {
  const problem = byId('snap-problem');
  problem.hidden = true;
  let reply = await run(wantsStored && album.hasStorage ? command : `${command} send`);
  if (reply.code === 'storage' && !album.hasStorage) {
    // The listing that showed this was still on its way at the click.
    reply = await run(`${command} send`);
  }

  problem.hidden = reply.ok || reply.code === 'cancelled';
  setText(problem, capitalised(reply.message));
  for (const picture of [reply.fields.file, reply.fields.thermal].map(findPicture).filter(Boolean)) {
    select(picture);
    if (!await fetchPicture(picture)) {
      break;
    }
  }
}
