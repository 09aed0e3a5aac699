// Gives a board many settings without losing the link to it.

import { knows, settingValue } from '../board/board.js';
import { isConnected, run } from '../board/link.js';
import { wordsOf } from '../board/protocol.js';
import { refreshSettingsNow } from '../board/refresh.js';
import { holdBack, LINK_KEYS } from '../board/unsaved.js';
import { counted } from '../widgets/format.js';
import { confirm, listing, toast } from '../widgets/messages.js';

/**
 * Applies them in their order, and tells the user how it went.
 * @param {string[]} lines
 * @param {string} success
 */
export async function applyLines(lines, success) {
  const failures = [];
  const postponed = [];
  const attempt = async line => {
    const reply = await apply(line);
    return reply && !reply.ok ? `${line}\n  ${reply.message}` : null;
  };

  for (const line of lines) {
    // A core and a camera may want the same UART, so the first may have to wait until the second has let go.
    const choosesDevice = /^(config )?(core|camera) (?!forget)\S+$/i.test(line);
    for (const earlier of choosesDevice ? [] : postponed.splice(0)) {
      failures.push(await attempt(earlier));
    }

    const failure = await attempt(line);
    if (failure && choosesDevice) {
      postponed.push(line);
    } else {
      failures.push(failure);
    }
  }

  for (const earlier of postponed) {
    failures.push(await attempt(earlier));
  }

  await refreshSettingsNow();
  await report(failures.filter(Boolean), success);
}

/** Returns null if there was nothing to send. @param {string} line */
function apply(line) {
  const [verb, key, value] = wordsOf(line);
  if (verb === 'config' && LINK_KEYS.includes(key)) {
    holdBack(key, value);
    return null;
  }

  // Choosing a driver again would start it afresh.
  const isInForce = verb === 'config' && ['core', 'camera'].includes(key) && settingValue(key) === value;
  const hasNothingToForget = [verb, key].includes('forget') && !knows('forget');
  return isInForce || hasNothingToForget ? null : run(line);
}

/** @param {string[]} failures @param {string} success */
async function report(failures, success) {
  if (failures.length === 0) {
    toast(success);
    return;
  }

  const cause = isConnected() ? 'The others are in force.' : 'The link was lost on the way. Try again when the board answers.';
  await confirm({ title: `The board did not take ${counted(failures.length, 'line')}`, body: [cause, listing(failures)] });
}
