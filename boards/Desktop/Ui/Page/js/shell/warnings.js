// Events that the user should not miss on another view, and the reminder that MAVLink is paused.

import { settingValue } from '../board/board.js';
import { isConnected, run, tool } from '../board/link.js';
import { parseFields } from '../board/protocol.js';
import { on } from '../board/topics.js';
import { byId, el } from '../widgets/dom.js';
import { capitalised } from '../widgets/format.js';
import { button } from '../widgets/inputs.js';
import { toast } from '../widgets/messages.js';

const MOST_WARNINGS = 3;

/** @type {[RegExp, (match: string[]) => string][]} */
const WARNINGS = [
  [/^! settings damaged/, () => 'The stored settings are damaged, so the board uses its defaults. Saving replaces them.'],
  [/^! settings too-new/, () => 'The stored settings are from a later firmware, so the board uses its defaults.'],
  [/^! settings skipped/, () => 'A button was held at power-up, so the stored settings were skipped. Saving replaces them all.'],
  [/^! startup err \S+ (.*)/, ([, cause]) => `A stored setting could not be used: ${cause}`],
  [/^! (\w+) not-restored (.*)/, ([, device, rest]) => `The ${device} did not take its ${parseFields(rest).setting} setting.`],
  [/^! alarm max=(\S+)/, ([, hottest]) => `The temperature alarm went off, at ${hottest} °C.`],
  [/^! alarm cannot/, () => 'The temperature alarm cannot measure the scene.'],
  [/^! fault (.*)/, ([, cause]) => `The firmware met an unexpected fault: ${cause}`],
];

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

export function startWarnings() {
  const paused = el('div.notice.calm.spread', { hidden: true },
    'MAVLink is paused while this console is open. It resumes at the next power-up.',
    button('Resume now', () => run('config host mavlink')));
  byId('warnings').append(paused);
  on(['settings', 'link'], () => paused.hidden = !isConnected() || settingValue('host') !== 'mavlink');
  on('hello', () => tool.events.forEach(warn));
  on('event', ({ line, subject, reply }) => {
    if (!warn(line) && reply && (!reply.ok || subject !== 'interval')) {
      toast(`${capitalised(subject)}: ${reply.ok ? summary(reply.fields) : reply.message}`, !reply.ok);
    }
  });
}

/** @param {Record<string, string>} fields */
const summary = fields => fields.file ?? Object.entries(fields)[0]?.join(' ') ?? 'done';

/** Returns whether the event is a warning. @param {string} line */
function warn(line) {
  const [pattern, words] = WARNINGS.find(([candidate]) => candidate.test(line)) ?? [];
  if (pattern && !shown.has(line)) {
    shown.set(line, el('div.notice.spread', {}, words(pattern.exec(line)), button('Dismiss', () => dismiss(line))));
    byId('warnings').append(shown.get(line));
    [...shown.keys()].slice(0, -MOST_WARNINGS).forEach(dismiss);
  }

  return pattern !== undefined;
}

/** @param {string} line */
function dismiss(line) {
  shown.get(line).remove();
  shown.delete(line);
}
