// Reads from the board what may have changed, one line at a time, so that the user's own commands never wait long.
// Topics: help, status, core, camera, picture, settings, time; reading-settings and settings-read around each listing.

import { board, devices, isReady, knows } from './board.js';
import { isConnected, read } from './link.js';
import { parseSettings, parseUsages, parseVendorCommand, wordsOf } from './protocol.js';
import { on, tell } from './topics.js';

const STATUS_PERIOD_MS = 2000;

// A held button changes a setting four times a second. It is read back when that stops.
const SETTLE_MS = 350;

const PICTURE_SETTINGS = ['palette', 'zoom', 'brightness', 'contrast', 'detail', 'denoise', 'flip', 'autoffc', 'reticle', 'sync'];

const HARMLESS_COMMANDS = new Set([
  'help', 'info', 'status', 'caps', 'list', 'get', 'files', 'send', 'rm', 'snap', 'spot', 'range', 'temp', 'ffc', 'choices',
  'cancel', 'echo', 'trace',
]);

/** In the order in which they are read. */
const readers = {
  help: readHelp,
  status: readStatus,
  settings: readSettings,
  core: readCore,
  picture: readPicture,
  camera: () => readDevice(board.camera),
  time: readTime,
};

/** @type {Set<string>} */
const stale = new Set();
let isReading = false;
let settleTimer = 0;

export function startRefreshing() {
  let wasConnected = false;
  on('link', () => {
    if (isConnected() && !wasConnected) {
      refresh(...Object.keys(readers));
    }

    wasConnected = isConnected();
  });
  on('exchange', ({ line, reply }) => noteCommand(wordsOf(line), reply));
  on('event', ({ subject, reply }) => {
    if (reply && !reply.fields.crc32) {
      noteFields(reply.fields);
      refreshSoon('picture', 'settings');
    } else if (!reply) {
      refreshSoon('status', ...subject.startsWith('core ') ? ['picture'] : []);
    }
  });
  setInterval(() => document.hidden || refresh('status', 'time'), STATUS_PERIOD_MS);
}

/** @param {...string} parts Names of readers. */
export async function refresh(...parts) {
  parts.forEach(part => stale.add(part));
  if (isReading) {
    return;
  }

  isReading = true;
  try {
    for (let part; isConnected() && (part = Object.keys(readers).find(name => stale.has(name)));) {
      stale.delete(part);
      await readers[part]();
      tell(part);
    }
  } finally {
    isReading = false;
  }
}

/** For whoever cannot do with settings that are a moment old. Returns whether the board gave them. */
export async function refreshSettingsNow() {
  const isRead = await readSettings();
  tell('settings');
  return isRead;
}

/** @type {Set<string>} */
const settling = new Set();

/** @param {...string} parts */
function refreshSoon(...parts) {
  parts.forEach(part => settling.add(part));
  clearTimeout(settleTimer);
  settleTimer = setTimeout(() => {
    refresh(...settling);
    settling.clear();
  }, SETTLE_MS);
}

/** @param {string[]} words @param {import('./protocol.js').Reply} reply */
function noteCommand(words, reply) {
  const verb = words[0] === 'camera' && words.length > 1 ? words[1] : words[0];
  if (HARMLESS_COMMANDS.has(verb)) {
    return;
  }

  if (PICTURE_SETTINGS.includes(words[0]) && reply.ok) {
    noteFields(reply.fields);
    refreshSoon('settings');
    return;
  }

  if (verb === 'config' || verb === 'bind') {
    const [key, value] = Object.entries(reply.fields)[0] ?? [];
    if (board.settings.has(key)) {
      board.settings.get(key).value = value;
      tell('settings');
    }
  }

  // These can change the core's size, and with it its caps.
  const mayResize = verb === 'do' || /sensor/.test(words[1] ?? '');
  refreshSoon('status', 'settings', 'picture', 'time', ...mayResize ? ['core'] : []);
}

/** @param {Record<string, string>} fields */
function noteFields(fields) {
  const [name] = Object.keys(fields);
  if (PICTURE_SETTINGS.includes(name)) {
    board.picture.set(name, fields);
    tell('picture');
  }
}

async function readHelp() {
  const reply = await read('help');
  board.help = reply.ok ? parseUsages(reply.details) : board.help;
}

async function readStatus() {
  const core = await read('status');
  if (core.ok) {
    const camera = core.fields.camera === 'none' ? { ok: true, fields: {} } : await read('camera status');
    noteStatus('core', core.fields);
    noteStatus('camera', camera.ok ? camera.fields : board.camera.status);
  }
}

/** @param {'core' | 'camera'} part @param {Record<string, string>} status */
function noteStatus(part, status) {
  const device = board[part];
  const name = status[part] ?? 'none';
  if (name !== device.name) {
    Object.assign(device, { info: {}, problem: '', commands: [] });
  }

  // A count that has fallen is the only sign of a board that restarted between two looks.
  const hasRestarted = Number(status.requests) < Number(device.status.requests);
  if (name !== device.name || status.link !== device.status.link || hasRestarted) {
    stale.add(part).add('settings');
  }

  Object.assign(device, { name, status });
}

async function readSettings() {
  tell('reading-settings');
  const choices = [];
  for (const device of devices) {
    const reply = knows('choices') && device.name !== 'none' ? await read(`${device.prefix}choices`) : null;
    choices.push(reply?.ok ? reply.details : null);
  }

  const reply = await read('config');
  if (reply.ok) {
    board.settings = parseSettings(reply.details);
    devices.forEach((device, index) => device.choices = choices[index]);
    tell('settings-read');
  }

  return reply.ok;
}

/** @param {import('./board.js').Device} device */
async function readDevice(device) {
  const info = await read(`${device.prefix}info`);
  device.problem = info.ok ? '' : info.message;
  if (info.ok) {
    const { bridge, board: name, core, camera, ...own } = info.fields;
    Object.assign(board, { name, version: bridge });
    device.info = own;
  }

  if (isReady(device)) {
    const list = await read(`${device.prefix}list`);
    device.commands = list.details.map(parseVendorCommand).filter(Boolean);
  }
}

async function readCore() {
  await readDevice(board.core);
  board.caps = parseUsages(isReady(board.core) ? (await read('caps')).details : []);
  stale.add('picture');
}

async function readPicture() {
  for (const name of PICTURE_SETTINGS) {
    if (board.caps.has(name) && isReady(board.core)) {
      board.picture.set(name, (await read(name)).fields);
    } else {
      board.picture.delete(name);
    }
  }
}

async function readTime() {
  board.time = knows('time') ? (await read('time')).fields.time ?? '' : '';
}
