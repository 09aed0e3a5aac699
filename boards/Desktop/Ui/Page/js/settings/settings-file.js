// The settings file: console lines, so that "thermalbridge remote PORT < FILE" loads it too.

import { board, devices, settingValue } from '../board/board.js';
import { wordsOf } from '../board/protocol.js';
import { LINK_KEYS, wantedValue } from '../board/unsaved.js';
import { now } from '../widgets/format.js';
import { PICTURE_KEY } from './catalog.js';

const LONGEST_LINE_BYTES = 256;

/** What a settings file may hold. Some vendor choices are a "do"; what erases or calibrates also needs "confirm". */
const SETTING_LINES = [
  /^(config \S+|bind \S+ \S+) ./,
  /^(core|camera) (?!bridge|selftest)\S+$/,
  /^(camera )?(forget$|(set|do) (?!(.* )?confirm$))/,
  /^(palette|zoom|brightness|contrast|detail|denoise|flip|autoffc|reticle|sync) ./,
];

const LINK_VALUES = {
  'host': value => value === 'console' || value === 'mavlink',
  'host-baud': value => /^\d+$/.test(value) && value >= 9600 && value <= 921600,
};

export function writeSettingsFile() {
  // The device that is to let go of a shared UART comes first, and the core before the settings that it must accept.
  const drivers = settingValue('camera') === 'none' ? ['camera', 'core'] : ['core', 'camera'];
  const others = [...board.settings.keys()].filter(key => ![...drivers, ...LINK_KEYS].includes(key));
  const line = key => `config ${key} ${wantedValue(key)}`;
  const choices = devices.filter(device => device.choices).flatMap(device => [`${device.prefix}forget`, ...device.choices]);
  return [
    `# ThermalBridge settings, from ${board.name || 'a board'} with firmware ${board.version || 'unknown'}, ${now()}`,
    '# Load them on the set-up page, or with: thermalbridge remote PORT < FILE',
    ...drivers.map(line),
    ...others.filter(key => !PICTURE_KEY.test(key)).map(line),
    ...others.filter(key => PICTURE_KEY.test(key)).map(line),
    ...choices.length > 0 ? ['', '# The vendors\' own settings', ...choices] : [],
    '',
    '# These change the link, so they come last',
    line('host-baud'),
    `${line('host')} save`,
    '',
  ].join('\n');
}

/**
 * The lines to apply. Saving is left to the user.
 * @param {Uint8Array} bytes @returns {string[]} @throws {SyntaxError} If any line is not a setting.
 */
export function readSettingsFile(bytes) {
  const lines = [];
  for (const [index, text] of decode(bytes).split(/\r\n|\r|\n/).entries()) {
    const line = text.trim();
    const words = wordsOf(line);
    if (words.length === 0 || words.join(' ') === 'config save') {
      continue;
    }

    const problem = problemOf(line, words);
    if (problem) {
      throw new SyntaxError(`Line ${index + 1} ${problem}: ${line.slice(0, 80).replace(/\p{C}/gu, '?')}`);
    }

    lines.push(line);
  }

  if (lines.length === 0) {
    throw new SyntaxError('It holds no settings.');
  }

  return lines;
}

/** @param {string} line @param {string[]} words */
function problemOf(line, words) {
  const [verb, key, value] = words;
  if (new TextEncoder().encode(line).length > LONGEST_LINE_BYTES || /[\0-\x08\x0B-\x1F\x7F]/.test(line)) {
    return 'is not a console line';
  }

  if (!SETTING_LINES.some(pattern => pattern.test(words.join(' ')))) {
    return 'is not a setting';
  }

  return verb === 'config' && LINK_KEYS.includes(key) && !LINK_VALUES[key](value) ? 'has a value that no board takes' : '';
}

/** Windows tools may have saved it as UTF-16. @param {Uint8Array} bytes */
function decode(bytes) {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.slice(0, 2).join()] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}
