// Controls for the core's neutral commands, built from "caps".

import { board, isReady } from '../board/board.js';
import { run } from '../board/link.js';
import { parseArgument } from '../board/protocol.js';
import { on } from '../board/topics.js';
import { unsavedChanges } from '../board/unsaved.js';
import { byId, el, fill, whenChanged } from '../widgets/dom.js';
import { titled } from '../widgets/format.js';
import { button, menu, segments, textBox } from '../widgets/inputs.js';
import { confirm, toastReply } from '../widgets/messages.js';
import { row } from '../widgets/row.js';
import { slider } from '../widgets/slider.js';

const LEVELS = { brightness: 'Brightness', contrast: 'Contrast', detail: 'Detail', denoise: 'Noise reduction' };
const FLIPS = { none: 'None', h: 'Left-right', v: 'Up-down', hv: 'Both' };
const MOST_PALETTES = 256;

/** @type {import('../widgets/row.js').Row[]} */
let rows = [];

export function startPictureControls() {
  const extras = el('div.stack');
  byId('core-extras').append(extras);
  const build = whenChanged(() => {
    rows = [];
    fill(byId('picture-controls'), pictureRows());
    fill(extras, shutterCard(), syncCard(), memoryCard());
  });
  on(['core', 'status'], () => {
    byId('core-controls').hidden = board.caps.size === 0 || !isReady(board.core);
    build([...board.caps]);
    update();
  });
  on(['picture', 'unsaved'], update);
}

function update() {
  const unsavedKeys = new Set(unsavedChanges().map(change => change.key));
  rows.forEach(each => each.update(unsavedKeys));
  byId('unreported').hidden = ![...board.picture].some(([name, fields]) => fields[name] === 'unknown');
}

/**
 * A row for a neutral setting, if the core has it.
 * @param {string} name
 * @param {Partial<import('../widgets/row.js').RowPlan>} plan
 */
function control(name, plan) {
  if (!board.caps.has(name)) {
    return null;
  }

  rows.push(row({ keys: [name], value: () => board.picture.get(name)?.[name], send: value => run(`${name} ${value}`), ...plan }));
  return rows.at(-1).element;
}

/** @param {string} name */
const firstArgument = name => parseArgument(board.caps.get(name)[0] ?? '');

/** @param {string} name @param {Record<string, string>} [labels] @returns {import('../widgets/inputs.js').Options} */
const optionsOf = (name, labels = {}) =>
  (firstArgument(name).choices ?? []).map(value => [value, labels[value] ?? titled(value)]);

function pictureRows() {
  const range = (name, scale) => change => slider({ ...firstArgument(name), ...scale }, change);
  const position = () => board.picture.get('reticle');
  return [
    control('palette', { label: 'Palette', input: change => menu(paletteOptions(), change) }),
    control('zoom', { label: 'Zoom', input: range('zoom', { step: 0.1, unit: '×', stepWords: ['out', 'in'] }) }),
    Object.entries(LEVELS).map(([name, label]) =>
      control(name, { label, input: range(name, { step: 1, unit: '', stepWords: ['down', 'up'] }) })),
    control('flip', { label: 'Flip', input: change => segments(optionsOf('flip', FLIPS), change) }),
    control('reticle', { label: 'Crosshair', input: change => segments(optionsOf('reticle'), change) }),
    control('reticle', {
      label: 'Crosshair position',
      help: 'Pixels across and down, such as 320 256',
      keys: ['reticle-x', 'reticle-y'],
      input: textBox,
      value: () => position()?.x && `${position().x} ${position().y}`,
    }),
  ];
}

/** The named palettes, and the vendor's numbers for the others. @returns {import('../widgets/inputs.js').Options} */
function paletteOptions() {
  const { min = 0, max = -1 } = firstArgument('palette');
  const named = (board.caps.get('palette')[1] ?? '').split('|').filter(Boolean).map(entry => entry.split('='));
  const numbers = Array.from({ length: Math.min(max - min + 1, MOST_PALETTES) }, (_, index) => String(min + index));
  return [
    ...named.map(([name]) => [name, titled(name)]),
    ...numbers.filter(number => !named.some(entry => entry[1] === number)).map(number => [number, `Palette ${number}`]),
  ];
}

/**
 * A card, unless the core has none of its parts.
 * @param {string} title
 * @param {string} lead
 * @param {any[]} parts
 * @param {any[]} buttons
 */
function card(title, lead, parts, buttons) {
  const hasButtons = buttons.some(Boolean);
  return (hasButtons || parts.some(Boolean)) && el('section.card', {},
    el('h2', {}, title), lead && el('p.lead', {}, lead), parts, hasButtons && el('div.actions', {}, buttons));
}

/** @param {string} label @param {string} line @param {string} success */
const commandButton = (label, line, success) => button(label, async () => toastReply(await run(line), success));

function shutterCard() {
  return card('Flat-field correction', '',
    [control('autoffc', { label: 'Automatic', input: change => segments(optionsOf('autoffc'), change) })],
    [board.caps.has('ffc') && commandButton('Correct now', 'ffc', 'Corrected.')]);
}

function syncCard() {
  const words = board.caps.get('sync') ?? [];
  const rate = words.map(parseArgument).find(argument => argument.name === 'hz');
  const state = () => board.picture.get('sync') ?? {};
  const modeForPulses = () => ['external', 'adaptive', 'single-frame'].includes(state().sync) ? state().sync : 'external';
  return card('Frame sync', '', [
    control('sync', { label: 'Mode', input: change => menu(optionsOf('sync'), change) }),
    rate && control('sync', {
      label: 'Our pulses',
      help: `${rate.min} to ${rate.max} Hz`,
      keys: ['sync-hz'],
      input: change => textBox(change, { placeholder: 'none', blank: '0' }),
      value: () => state().hz ?? '0',
      send: hz => run(`sync ${modeForPulses()} ${hz === '0' ? '' : hz}`.trim()),
    }),
  ], [words.includes('trigger') && commandButton('Trigger a frame', 'sync trigger', 'Triggered.')]);
}

function memoryCard() {
  return card('The core\'s own memory', 'Needed only if the core is to run without this board.', [], [
    board.caps.has('save') && commandButton('Store in the core', 'save', 'The core has stored its settings.'),
    board.caps.has('defaults') && button('Reset…', resetCore),
  ]);
}

async function resetCore() {
  const body = ['The core goes back to its factory settings, and the board forgets your picture settings.'];
  if (await confirm({ title: 'Reset the core?', body, action: 'Reset the core', isDangerous: true })) {
    toastReply(await run('defaults confirm'), 'The core has its factory settings.');
  }
}
