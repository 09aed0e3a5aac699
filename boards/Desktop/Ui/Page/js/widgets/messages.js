// Questions, and short notes in the corner.

import { byId, el, newId } from './dom.js';
import { capitalised } from './format.js';

const NOTE_MS = 4000;
const PROBLEM_MS = 9000;
const MOST_TOASTS = 3;

/** @param {string} text */
export function toast(text, isProblem = false) {
  const toasts = byId('toasts');
  const element = el(isProblem ? 'p.toast.problem' : 'p.toast', {}, text);
  toasts.append(element);
  if (toasts.children.length > MOST_TOASTS) {
    toasts.firstChild.remove();
  }

  setTimeout(() => element.remove(), isProblem ? PROBLEM_MS : NOTE_MS);
}

/**
 * Says how a command went.
 * @param {import('../board/protocol.js').Reply} reply
 * @param {string} success
 */
export function toastReply(reply, success) {
  toast(reply.ok ? success : capitalised(reply.message), !reply.ok);
}

/**
 * The focus starts on the button that does nothing. Without an action the dialog only informs.
 * @param {{ title: string, body: any[], action?: string, isDangerous?: boolean }} question A string in the body is a paragraph.
 * @returns {Promise<boolean>}
 */
export function confirm({ title, body, action, isDangerous }) {
  const titleId = newId();
  const dialog = el('dialog', { 'aria-labelledby': titleId },
    el('form', { method: 'dialog' },
      el('h2', { id: titleId }, title),
      body.map(part => part && typeof part === 'string' ? el('p', {}, part) : part),
      el('div.actions', {},
        el('button', { autofocus: true }, action ? 'Cancel' : 'Close'),
        action && el(isDangerous ? 'button.danger' : 'button.primary', { value: 'yes' }, action))));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(answer => dialog.addEventListener('close', () => {
    dialog.remove();
    answer(dialog.returnValue === 'yes');
  }));
}

/** Console lines, for a dialog's body. @param {string[]} lines */
export const listing = lines => el('pre', { tabindex: 0 }, lines.join('\n'));
