// The cards of the board, the core and the camera, and the lamps of the two devices.

import { board, isReady, knows } from '../board/board.js';
import { isConnected, link, run, tool } from '../board/link.js';
import { on } from '../board/topics.js';
import { byId, el, facts, fill, setText, whenChanged } from '../widgets/dom.js';
import { capitalised, now, titled } from '../widgets/format.js';
import { button } from '../widgets/inputs.js';
import { toastReply } from '../widgets/messages.js';

const LINKS = {
  ready: { words: 'Ready', tone: 'good' },
  searching: { words: 'Searching', tone: 'warn' },
  lost: { words: 'Lost', tone: 'bad' },
};

const TROUBLE_COUNTS = ['retries', 'timeouts', 'corrupt', 'errors', 'reopened'];
const WIRING_ADVICE = 'Check its power and its wires. The board keeps looking for it.';

export function startDevices() {
  const updates = [boardCard(), deviceCard('core'), deviceCard('camera')];
  on(['link', 'status', 'core', 'camera', 'time'], () => updates.forEach(update => update()));
}

function boardCard() {
  const body = el('div');
  const setClock = button('Set the clock from this PC', async () => toastReply(await run(`time ${now()}`), 'The clock is set.'));
  const clockActions = el('div.actions', { hidden: true }, setClock);
  fill(byId('board-card'), el('h2', {}, 'Board'), body, clockActions);
  const show = whenChanged(({ name, pairs }) => fill(body, el('p.name', {}, name), facts(pairs)));
  return () => {
    const faults = board.core.status.faults;
    const time = /^\d/.test(board.time) ? `${board.time.slice(0, 16).replace('T', ' ')} UTC` : 'Not set';
    clockActions.hidden = !knows('time');
    show({
      name: board.name || 'ThermalBridge',
      pairs: [
        ['Firmware', board.version],
        ['Console', tool.isLocal ? 'On this PC' : `${link.port}, ${link.baudRate} baud`],
        ['Clock', knows('time') && time],
        ['Faults', faults !== '0' && faults],
      ],
    });
  };
}

/** @param {'core' | 'camera'} part */
function deviceCard(part) {
  const device = board[part];
  const lamp = byId(`${part}-lamp`);
  const show = whenChanged(({ name, state, pairs, advice }) => fill(byId(`${part}-card`),
    el('div.heading', {}, el('h2', {}, device.title), state && el('span.lamp', { 'data-tone': state.tone }, state.words)),
    el('p.name', {}, name),
    facts(pairs),
    advice && el('p.muted', {}, advice)));
  return () => {
    const state = Object.hasOwn(LINKS, device.status.link) ? LINKS[device.status.link] : null;
    lamp.hidden = !state || !isConnected();
    lamp.dataset.tone = state?.tone;
    setText(lamp, `${titled(part)} ${state?.words.toLowerCase()}`);
    const name = { none: 'None', auto: 'Not found yet' }[device.name] ?? device.name;
    show({ name, state, pairs: pairsOf(device), advice: adviceFor(device) });
  };
}

/** @param {import('../board/board.js').Device} device @returns {[string, string][]} */
function pairsOf({ info, status }) {
  const { baud, ...identity } = info;
  const trouble = TROUBLE_COUNTS.filter(name => Number(status[name]) > 0).map(name => `${name} ${status[name]}`);
  return [
    ...Object.entries(identity).map(([key, value]) => [titled(key), value]),
    ['Port', [status.port, status.baud && `${status.baud} baud`].filter(Boolean).join(', ')],
    ['Trouble', trouble.join(', ')],
  ];
}

/** @param {import('../board/board.js').Device} device */
function adviceFor(device) {
  if (device.name === 'none') {
    return 'If one is fitted, choose its driver in Settings.';
  }

  return isReady(device) ? '' : capitalised(device.problem) || WIRING_ADVICE;
}
