// Which settings differ from the stored ones. The console cannot show its stored file, so the settings as first seen
// count as stored, until a "config save". Topic: unsaved.

import { board, devices, settingValue } from './board.js';
import { isConnected } from './link.js';
import { keep, recall } from './memory.js';
import { wordsOf } from './protocol.js';
import { on, tell } from './topics.js';

/** A change of these would cut the link, so the page holds it back until the user saves. */
export const LINK_KEYS = ['host-baud', 'host'];

/** @type {Map<string, string>} */
export const heldBack = new Map();

/** @type {Record<string, string>} */
let stored = {};

/** The values from before the link was last lost. @type {Record<string, string> | null} */
let beforeLoss = null;
let isSaveUnread = false;
let isReadingAfterSave = false;

export function startUnsaved() {
  on('hello', () => stored = recall('stored') ?? {});
  on('link', () => beforeLoss = isConnected() ? beforeLoss : currentValues());
  on('exchange', ({ line, reply }) => noteCommand(line, reply));
  on('event', ({ subject, reply }) => reply && noteCommand(bindingOf(subject), reply));
  on('reading-settings', () => isReadingAfterSave = isSaveUnread);
  on('settings-read', noteListing);
  on('settings', () => tell('unsaved'));
}

/** The key under which a device's vendor choices count as one setting. @param {import('./board.js').Device} device */
export const choicesKey = device => `${device.prefix}choices`;

/** The value that the user has asked for. @param {string} key */
export const wantedValue = key => heldBack.get(key) ?? settingValue(key);

/** @returns {{ key: string, stored: string, wanted: string }[]} */
export function unsavedChanges() {
  return Object.entries({ ...currentValues(), ...Object.fromEntries(heldBack) })
    .filter(([key, wanted]) => heldBack.has(key) || (Object.hasOwn(stored, key) && stored[key] !== wanted))
    .map(([key, wanted]) => ({ key, stored: stored[key], wanted }));
}

/** @param {string} key @param {string} value */
export function holdBack(key, value) {
  if (value === settingValue(key)) {
    heldBack.delete(key);
  } else {
    heldBack.set(key, value);
  }

  tell('settings');
}

/** @returns {Record<string, string>} */
function currentValues() {
  return Object.fromEntries([
    ...[...board.settings].map(([key, { value }]) => [key, value]),
    ...devices.filter(device => device.choices).map(device => [choicesKey(device), device.choices.join('\n')]),
  ]);
}

/** @param {string} subject An event's, such as "button 1 long". */
const bindingOf = subject => settingValue(subject.replace(/^button (\d) /, 'button$1-')) ?? '';

/** A binding may end in a "save" of its own, and then the reply shows it. */
function isSave(/** @type {string[]} */ words, /** @type {import('./protocol.js').Reply} */ reply) {
  return reply.ok && words[0] === 'config' && words.at(-1) === 'save' && !/\bsave$/i.test(reply.fields[words[1]] ?? '');
}

/** What the page knew at a save may have been a moment old. The next listing mends that, unless a command comes between. */
function noteCommand(/** @type {string} */ line, /** @type {import('./protocol.js').Reply} */ reply) {
  isSaveUnread = isSave(wordsOf(line), reply);
  isReadingAfterSave = false;
  if (isSaveUnread) {
    remember(currentValues());
    tell('unsaved');
  }
}

function noteListing() {
  // What has changed while the link was down came from the stored file: the board has restarted, or is another.
  const isStored = (key, value) => isReadingAfterSave || !Object.hasOwn(stored, key)
    || (beforeLoss !== null && Object.hasOwn(beforeLoss, key) && beforeLoss[key] !== value);
  remember({ ...stored, ...Object.fromEntries(Object.entries(currentValues()).filter(entry => isStored(...entry))) });
  isSaveUnread &&= !isReadingAfterSave;
  beforeLoss = null;
}

/** @param {Record<string, string>} values */
function remember(values) {
  stored = values;
  keep('stored', values);
}
