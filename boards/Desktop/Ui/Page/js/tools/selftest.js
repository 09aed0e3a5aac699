// Runs "selftest" on each device, shows its steps, and makes a report to save.

import { devices, knows } from '../board/board.js';
import { link, read, run } from '../board/link.js';
import { byId, download, el, fill } from '../widgets/dom.js';
import { capitalised, datedFileName, now } from '../widgets/format.js';
import { onPress } from '../widgets/inputs.js';

const OUTCOMES = {
  ok: { words: 'Passed', tone: 'good' },
  err: { words: 'Failed', tone: 'bad' },
  skipped: { words: 'Skipped', tone: 'warn' },
};

let report = '';

export function startSelfTest() {
  onPress(byId('run-selftest'), runAll);
  onPress(byId('save-report'), () => download(datedFileName('selftest'), report));
}

async function runAll() {
  const results = byId('selftest-results');
  const lines = [`# ThermalBridge self-test, ${now()}, on ${link.port} at ${link.baudRate} baud`];
  const record = async (ask, line) => {
    const reply = await ask(line);
    lines.push('', line, ...reply.lines, reply.final);
    return reply;
  };

  fill(results);
  byId('save-report').hidden = true;
  const fitted = devices.filter(device => device.name !== 'none');
  for (const device of fitted) {
    await record(read, `${device.prefix}info`);
    if (!device.prefix || knows('camera', 'selftest')) {
      results.append(resultCard(device, await record(run, `${device.prefix}selftest`)));
    }

    await record(read, `${device.prefix}status`);
  }

  if (results.childElementCount === 0) {
    fill(results, el('p.notice', {}, 'There is nothing to test. Choose a core in Settings.'));
  }

  await record(read, 'config');
  report = `${lines.join('\n')}\n`;
  byId('save-report').hidden = false;
}

/** @param {{ words: string, tone: string }} outcome */
const lamp = ({ words, tone }) => el('span.lamp', { 'data-tone': tone }, words);

/** @param {import('../board/board.js').Device} device @param {import('../board/protocol.js').Reply} reply */
function resultCard(device, reply) {
  const counts = Object.entries(reply.fields).map(([name, count]) => `${count} ${name}`).join(', ');
  return el('section.card', {},
    el('div.heading', {}, el('h2', {}, `${device.title}: ${device.name}`), lamp(reply.ok ? OUTCOMES.ok : OUTCOMES.err)),
    el(reply.ok ? 'p.muted' : 'p.problem', {}, reply.ok ? counts : capitalised(reply.message)),
    stepsOf(reply.lines).map(({ title, lines, outcome }) => el('details.step', { open: outcome === OUTCOMES.err },
      el('summary', {}, titleOf(title), outcome && lamp(outcome)),
      el('pre', {}, lines.join('\n')))));
}

/** A step's comment names the ruling that it confirms. @param {string} line */
function titleOf(line) {
  const [, command, ruling] = /^(.*?)( # .*)?$/.exec(line);
  return el('code', {}, command, el('span.muted', {}, ruling));
}

/** A step is a detail line with its command, then its bytes and its own details, then a detail line with its result. */
function stepsOf(/** @type {string[]} */ lines) {
  const steps = [];
  for (const line of lines) {
    const step = steps.at(-1);
    const [, result] = /^ {2}(ok|err|skipped)\b/.exec(line) ?? [];
    if (line.startsWith('  ') && !result && (!step || step.outcome)) {
      steps.push({ title: line.trim(), lines: [] });
    } else if (step) {
      step.lines.push(line.trim());
      step.outcome = step.outcome === OUTCOMES.err ? step.outcome : OUTCOMES[result] ?? step.outcome;
    }
  }

  return steps;
}
