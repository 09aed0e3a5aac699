// The buttons that take pictures.

import { board, knows } from '../board/board.js';
import { run } from '../board/link.js';
import { on } from '../board/topics.js';
import { byId, setText } from '../widgets/dom.js';
import { capitalised } from '../widgets/format.js';
import { onPress } from '../widgets/inputs.js';
import { album, fetchPicture, findPicture, select } from './album.js';

let wantsStored = true;

export function startShutter() {
  onPress(byId('snap'), () => snap(knows('snap', 'camera') ? 'snap camera' : 'snap'));
  onPress(byId('snap-thermal'), () => snap('snap thermal'));
  byId('store-snapshots').addEventListener('change', event => wantsStored = event.target.checked);
  on(['help', 'status', 'core', 'album'], () => {
    const hasThermal = knows('snap', 'thermal') && board.caps.has('range');
    byId('snap-thermal').hidden = !hasThermal;
    byId('snap').hidden = hasThermal && board.camera.name === 'none';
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
  const picture = findPicture(reply.fields.file);
  if (picture) {
    select(picture);
    await fetchPicture(picture);
  }
}
