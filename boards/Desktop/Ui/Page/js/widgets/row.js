// A labelled input that changes something on the board, with its unsaved mark and its error.

import { el, newId, setText } from './dom.js';
import { capitalised } from './format.js';

/**
 * @typedef {object} Row
 * @property {HTMLElement} element
 * @property {(unsavedKeys?: Set<string>) => void} update
 *
 * @typedef {object} RowPlan
 * @property {string} label
 * @property {string} [spokenLabel] For where the label makes sense only under its heading.
 * @property {string} [help]
 * @property {string[]} keys The settings that it changes.
 * @property {(change: import('./inputs.js').Change) => import('./inputs.js').Input} input
 * @property {() => string | undefined} value
 * @property {(value: string) => Promise<import('../board/protocol.js').Reply> | void} send
 * @property {HTMLElement} [extra]
 */

/** @param {RowPlan} plan @returns {Row} */
export function row({ label, spokenLabel, help, keys, input: makeInput, value, send, extra }) {
  const id = newId();
  const input = makeInput(change);
  const mark = unsavedMark();
  const problem = el('p.problem', { id: `${id}-problem`, role: 'alert' });
  let isSending = false;
  let next;

  input.element.id = id;
  input.element.setAttribute('aria-label', spokenLabel ?? label);
  input.element.setAttribute('aria-describedby', `${id}-help ${id}-problem`);

  // A slow core must not be left with a queue of changes, so only the latest one waits.
  async function change(wanted) {
    next = wanted;
    if (isSending) {
      return;
    }

    isSending = true;
    while (next !== undefined) {
      const sent = next;
      next = undefined;
      const reply = await send(sent);
      setText(problem, reply && !reply.ok ? capitalised(reply.message) : '');
    }

    isSending = false;
    update();
  }

  function update(unsavedKeys) {
    mark.hidden = unsavedKeys ? !keys.some(key => unsavedKeys.has(key)) : mark.hidden;
    if (!isSending) {
      input.show(value());
    }
  }

  const element = el('div.row', { 'data-key': keys[0] },
    el('div.about', {}, el('label', { for: id, title: keys[0] }, label), mark, el('p', { id: `${id}-help` }, help)),
    el('div.control', {}, input.element, input.figure, extra),
    problem);
  return { element, update };
}

export const unsavedMark = () =>
  el('span.unsaved-mark', { role: 'img', 'aria-label': 'Unsaved', title: 'Unsaved', hidden: true });
