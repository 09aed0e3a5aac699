// What the core measures, read while the overview is shown.

import { board, isReady } from '../board/board.js';
import { isConnected, read } from '../board/link.js';
import { on } from '../board/topics.js';
import { isShowing } from '../shell/navigation.js';
import { byId, el, fill, reading, setText, whenChanged } from '../widgets/dom.js';
import { capitalised, celsius } from '../widgets/format.js';

const readings = el('dl.readings');
const problem = el('p.muted');
const card = el('section.card', { id: 'temperatures', hidden: true }, el('h2', {}, 'Temperatures'), readings, problem);
const show = whenChanged(rows => fill(readings, rows.map(figures => reading(...figures))));
let isMeasuring = false;

export function startTemperatures() {
  byId('core-extras').prepend(card);
  on(['status', 'core', 'view'], async () => {
    card.hidden = !board.caps.has('range') && !board.caps.has('temp');
    if (!card.hidden && !isMeasuring && isShowing('overview') && isConnected() && isReady(board.core)) {
      isMeasuring = true;
      await measure();
      isMeasuring = false;
    }
  });
}

async function measure() {
  const replies = [];
  for (const command of ['range', 'temp'].filter(name => board.caps.has(name))) {
    replies.push(await read(command));
  }

  const fields = Object.assign({}, ...replies.map(reply => reply.fields));
  const extreme = (label, key) => fields[key] && [label, celsius(fields[key]), `at ${fields[`${key}-x`]}, ${fields[`${key}-y`]}`];
  show([extreme('Coldest', 'min'), extreme('Hottest', 'max'), fields.temp && ['Sensor', celsius(fields.temp)]].filter(Boolean));
  setText(problem, capitalised(replies.find(reply => !reply.ok)?.message ?? ''));
}
