// The vendors' own commands, built from "list".

import { board, isReady } from '../board/board.js';
import { run } from '../board/link.js';
import { on } from '../board/topics.js';
import { byId, el, fill, setText, whenChanged } from '../widgets/dom.js';
import { capitalised, counted } from '../widgets/format.js';
import { button, menu, segments } from '../widgets/inputs.js';
import { confirm, listing } from '../widgets/messages.js';

const VERB_LABELS = { get: 'Get', set: 'Set', do: 'Run' };
let device = board.core;

export function startVendorCommands() {
  const build = whenChanged(([, commands]) => fill(byId('vendor-rows'), commands.map(command => commandRow(device, command))));
  const update = () => {
    build([device.name, device.commands]);
    filter();
  };
  const picker = segments([['core', 'Core'], ['camera', 'Camera']], part => {
    device = board[part];
    update();
  });
  picker.element.ariaLabel = 'Device';
  picker.show('core');
  fill(byId('vendor-device'), picker.element);
  byId('vendor-filter').addEventListener('input', filter);
  on(['core', 'camera'], update);
}

function filter() {
  const wanted = byId('vendor-filter').value.trim().toLowerCase();
  const rows = [...byId('vendor-rows').children];
  rows.forEach(row => row.hidden = !row.firstChild.textContent.toLowerCase().includes(wanted));
  const count = rows.filter(row => !row.hidden).length;
  setText(byId('vendor-summary'), rows.length > 0 || isReady(device)
    ? `${counted(count, 'command')} of ${device.name}, in its vendor's units.`
    : `No ${device.title.toLowerCase()} answers.`);
}

/** @param {import('../board/board.js').Device} owner @param {import('../board/protocol.js').VendorCommand} command */
function commandRow({ prefix }, { name, verbs, args, needsConfirm, summary }) {
  const inputs = args.map((argument, index) => argumentInput(argument, `${name} ${argument.name || `value ${index + 1}`}`));
  const result = el('output');

  async function send(verb) {
    // The arguments of a row that can also be changed are its values, and reading it needs none.
    const takesArguments = verb !== 'get' || verbs.length === 1;
    const given = takesArguments ? inputs : [];
    if (!given.every(input => input.reportValidity())) {
      return;
    }

    const line = [prefix + verb, name, ...given.map((input, index) => typed(input.value, args[index]))].join(' ');
    const isGuarded = needsConfirm && takesArguments;
    if (isGuarded && !await isConfirmed(name, summary, line)) {
      return;
    }

    const reply = await run(isGuarded ? `${line} confirm` : line);
    result.className = reply.ok ? 'good' : 'problem';
    setText(result, [...reply.details, reply.ok ? reply.final.slice('ok '.length) || 'ok' : reply.message].join('\n'));
    const values = Object.entries(reply.fields).filter(([key]) => key !== 'cached').map(([, value]) => value);
    if (!takesArguments && values.length === inputs.length && !values.includes('unknown')) {
      inputs.forEach((input, index) => input.value = values[index]);
    }
  }

  const buttons = verbs.filter(verb => verb in VERB_LABELS).map(verb =>
    Object.assign(button(VERB_LABELS[verb], () => send(verb)), { ariaLabel: `${VERB_LABELS[verb]} ${name}` }));
  return el('div.row.command', { 'data-name': name, onkeydown: event => isEnterInBox(event) && buttons.at(-1).click() },
    el('div.about', {},
      el('span.label', {}, name), needsConfirm && el('span.tag', {}, 'Asks first'), el('p', {}, capitalised(summary))),
    el('div.control', {}, inputs, buttons),
    result);
}

/** The key is used up here, or it would also press the button of a dialog that it opens. @param {KeyboardEvent} event */
function isEnterInBox(event) {
  const isEnter = event.key === 'Enter' && event.target instanceof HTMLInputElement;
  if (isEnter) {
    event.preventDefault();
  }

  return isEnter;
}

/** @param {import('../board/protocol.js').Argument} argument @param {string} label */
function argumentInput({ name, min, max, choices }, label) {
  if (choices) {
    const { element } = menu([['', 'Choose'], ...choices.map(choice => [choice, choice])], () => {});
    return Object.assign(element, { ariaLabel: label, required: true });
  }

  const hint = `${name} ${min}..${max}`.trim();
  return el('input.argument', { type: 'text', required: true, placeholder: hint, title: hint, 'aria-label': label });
}

/** Text is quoted, and a number is one word, so that nothing typed can become a "confirm". */
function typed(/** @type {string} */ value, /** @type {import('../board/protocol.js').Argument} */ { name }) {
  return name === 'text' ? `"${value.replaceAll('"', '\'')}"` : value.replace(/\s+/g, '');
}

/** @param {string} name @param {string} summary @param {string} line */
function isConfirmed(name, summary, line) {
  const body = [
    `${capitalised(summary)}.`,
    'This overwrites calibration, flash or factory data in the device, and may not be undone.',
    listing([`${line} confirm`]),
  ];
  return confirm({ title: `Run ${name}?`, body, action: 'Run it', isDangerous: true });
}
