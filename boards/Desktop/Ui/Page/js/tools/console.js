// The console: what the user and the page's controls send, the replies, and the events.

import { link, run, tool } from '../board/link.js';
import { wordsOf } from '../board/protocol.js';
import { on } from '../board/topics.js';
import { isShowing } from '../shell/navigation.js';
import { byId, download, el, fill } from '../widgets/dom.js';
import { counted, datedFileName } from '../widgets/format.js';

const MOST_LOG_LINES = 2000;
const MOST_REPLY_LINES = 1000;

const log = byId('log');
const input = byId('command');

/** @type {string[]} */
const history = [];
let recalled = 0;

export function startConsole() {
  on('hello', () => append(tool.events.map(line => el('div.event', {}, line))));
  on('event', ({ line }) => append([el('div.event', {}, line)]));
  on('link', () => append([el('div.note', {}, `(link: ${link.state})`)]));
  on('exchange', ({ line, reply }) => append([
    el('div.sent', {}, line),
    reply.lines.length > MOST_REPLY_LINES
      && el('div.note', {}, `(${counted(reply.lines.length - MOST_REPLY_LINES, 'line')} left out)`),
    ...reply.lines.slice(-MOST_REPLY_LINES).map(text => el(text.startsWith(' ') ? 'div' : 'div.note', {}, text)),
    el(reply.ok ? 'div.ok' : 'div.err', {}, reply.final),
  ]));
  on('view', () => {
    if (isShowing('console')) {
      log.scrollTop = log.scrollHeight;
      input.focus();
    }
  });
  byId('prompt').addEventListener('submit', submit);
  input.addEventListener('keydown', recall);
  byId('clear-log').addEventListener('click', () => fill(log));
  byId('save-log').addEventListener('click', () =>
    download(datedFileName('console'), [...log.children].map(line => `${line.textContent}\n`).join('')));
}

/** The log follows its end, unless the user has scrolled away from it. @param {any[]} lines */
function append(lines) {
  const isAtEnd = log.scrollHeight - log.scrollTop - log.clientHeight < 40;
  log.append(...lines.filter(Boolean));
  while (log.childElementCount > MOST_LOG_LINES) {
    log.firstChild.remove();
  }

  log.scrollTop = isAtEnd ? log.scrollHeight : log.scrollTop;
}

/** @param {SubmitEvent} event */
function submit(event) {
  event.preventDefault();
  const line = input.value.trim();
  input.value = '';
  if (wordsOf(line).length > 0) {
    if (line !== history.at(-1)) {
      history.push(line);
    }

    recalled = history.length;
    log.scrollTop = log.scrollHeight;
    run(line);
  }
}

/** @param {KeyboardEvent} event */
function recall(event) {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (step) {
    event.preventDefault();
    recalled = Math.min(Math.max(recalled + step, 0), history.length);
    input.value = history[recalled] ?? '';
  }
}
