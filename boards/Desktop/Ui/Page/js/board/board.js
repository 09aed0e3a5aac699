// What the page knows of the board. refresh.js keeps it up to date.

/**
 * @typedef {object} Device
 * @property {string} title
 * @property {string} prefix What comes before a command for it.
 * @property {string} name Its driver, or "none".
 * @property {Record<string, string>} status
 * @property {Record<string, string>} info
 * @property {string} problem Why it gave no info.
 * @property {import('./protocol.js').VendorCommand[]} commands
 * @property {string[] | null} choices The console lines of its remembered vendor choices, if the board tells them.
 */

/** @param {string} title @param {string} prefix @returns {Device} */
function device(title, prefix) {
  return { title, prefix, name: 'none', status: {}, info: {}, problem: '', commands: [], choices: null };
}

export const board = {
  name: '',
  version: '',

  /** The console's commands, each with the words of its help line. @type {Map<string, string[]>} */
  help: new Map(),

  /** The core's neutral commands, each with its values. @type {Map<string, string[]>} */
  caps: new Map(),

  /** The fields of each neutral setting's last reply. @type {Map<string, Record<string, string>>} */
  picture: new Map(),

  /** @type {Map<string, import('./protocol.js').Setting>} */
  settings: new Map(),

  time: '',
  core: device('Thermal core', ''),
  camera: device('Snapshot camera', 'camera '),
};

export const devices = [board.core, board.camera];

/** @param {Device} device */
export const isReady = device => device.status.link === 'ready';

/**
 * Whether this firmware has a command, and a word in that command's help.
 * @param {string} command
 * @param {string} [word]
 */
export function knows(command, word) {
  const help = board.help.get(command);
  return help !== undefined && (!word || help.some(text => text.split(/\W+/).includes(word)));
}

/** @param {string} key */
export const settingValue = key => board.settings.get(key)?.value;
