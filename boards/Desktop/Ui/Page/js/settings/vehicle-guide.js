// The autopilot's parameters that match the settings beside them.

import { on } from '../board/topics.js';
import { wantedValue } from '../board/unsaved.js';
import { byId, el, facts, fill, whenChanged } from '../widgets/dom.js';

const FIRST_COMPONENT = 100;

export function startVehicleGuide() {
  const show = whenChanged(([baudRate, component]) => {
    const camera = component - FIRST_COMPONENT + 1;
    fill(byId('vehicle-guide'),
      el('h2', {}, 'On the flight controller'),
      el('p.lead', {}, 'Cross TX and RX with a spare serial port, join the grounds, set these, and restart it.'),
      el('h3', {}, 'ArduPilot, on SERIALn'),
      parameters({
        SERIALn_PROTOCOL: '2',
        SERIALn_BAUD: String(Math.floor(baudRate / 1000)),
        [`CAM${camera}_TYPE`]: camera <= 2 ? '6' : 'It looks only for components 100 and 101',
        [`CAM${camera}_INTRVAL_MIN`]: camera <= 2 ? '6, for photos' : '',
      }),
      el('h3', {}, 'PX4, on TELEM 2'),
      parameters({
        MAV_1_CONFIG: 'TELEM 2',
        SER_TEL2_BAUD: String(baudRate),
        MAV_1_MODE: 'Onboard',
        MAV_1_FORWARD: 'Enabled',
        MAV_0_FORWARD: 'Enabled',
        TRIG_MODE: '4',
        TRIG_INTERFACE: '3',
      }),
      el('h3', {}, 'Betaflight and INAV'),
      el('p.muted', {}, 'Leave the protocol at Console, and wire a PINIO output to the trigger pin or to a button\'s pin.'));
  });
  on('settings', () => show([Number(wantedValue('host-baud')), Number(wantedValue('mavlink-component'))]));
}

/** @param {Record<string, string>} values */
const parameters = values => facts(Object.entries(values).map(([name, value]) => [el('code', {}, name), value]));
