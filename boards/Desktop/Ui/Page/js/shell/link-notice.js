// The state of the link: a lamp, and what to do while the board does not answer.

import { link, tryRemedy } from '../board/link.js';
import { on } from '../board/topics.js';
import { byId, el, fill, setText } from '../widgets/dom.js';
import { button } from '../widgets/inputs.js';

const list = (...items) => el('ul', {}, items.map(item => el('li', {}, item)));
const paragraph = text => el('p', {}, text);
const actions = (...buttons) => el('div.actions', {}, buttons);

/** For each state: the lamp's words and tone, and the notice's title and body. */
const STATES = {
  connected: () => ({ lamp: 'Connected', tone: 'good' }),
  connecting: () => ({ lamp: 'Connecting', tone: 'calm', title: `Calling the board on ${link.port}…` }),
  searching: () => ({ lamp: 'Searching', tone: 'calm', title: `Trying ${link.baudRate} baud…` }),
  silent: () => ({
    lamp: 'No answer',
    tone: 'warn',
    title: `Nothing answers on ${link.port} at ${link.baudRate} baud`,
    body: [
      list(
        'Check that the board has power. Its console is on its own pins, not on its USB socket: use a 3.3 V serial adapter.',
        'Cross the wires, TX to RX and RX to TX, and join the grounds. Unplug the autopilot from those pins.',
        'If its rate was changed, try the others. If it was left in MAVLink or a pass-through, call its console back.',
        'As a last resort, hold any of its buttons at power-up. It then starts without its stored settings.'),
      actions(button('Try other rates', () => tryRemedy('search')), button('Call the console back', () => tryRemedy('escape'))),
      paragraph('This page keeps trying by itself.'),
    ],
  }),
  unplugged: () => ({
    lamp: 'Unplugged',
    tone: 'bad',
    title: `${link.port} is gone`,
    body: paragraph('Plug the adapter in again, and this page goes on. If it comes back under another name, '
      + 'start thermalbridge ui with that one.'),
  }),
  mavlink: () => ({
    lamp: 'MAVLink',
    tone: 'calm',
    title: 'The board speaks MAVLink',
    body: [
      paragraph(`It is ready for an autopilot at ${link.baudRate} baud. To change its settings, open its console.`),
      actions(button('Open the console', () => tryRemedy('escape'), 'button.primary')),
    ],
  }),
  autopilot: () => ({
    lamp: 'Not a board',
    tone: 'warn',
    title: `${link.port} seems to be an autopilot`,
    body: paragraph('It sends MAVLink heartbeats that are not a camera\'s. Connect the serial adapter to the bridge\'s own '
      + 'console pins, and start thermalbridge ui with that port.'),
  }),
  ended: () => ({
    lamp: 'Ended',
    tone: 'bad',
    title: 'thermalbridge ui is no longer running',
    body: paragraph('Start it again, and use the address that it prints.'),
  }),
};

export function startLinkNotice() {
  on('link', () => {
    const { lamp, tone, title, body } = STATES[link.state]();
    const notice = byId('link-notice');
    const hadFocus = notice.contains(document.activeElement);
    setText(byId('link-lamp'), lamp);
    byId('link-lamp').dataset.tone = tone;
    fill(notice, title && el(`div.notice.${tone}`, {}, el('h2', {}, title), body));
    if (hadFocus) {
      document.querySelector('nav [aria-current]').focus();
    }
  });
}
