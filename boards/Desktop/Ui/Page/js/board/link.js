// The socket to the tool, which passes lines to the board's console. Its other end is PageHub.cs.
// Topics: hello, link, event, exchange, progress, image.

import { parseEvent, parseReply } from './protocol.js';
import { tell } from './topics.js';

const RETRY_MS = 1500;
const TOOL_ENDED = 'err timeout thermalbridge ui is no longer running';

/** The state is one of LinkState's, or "ended" while the tool itself is gone. */
export const link = { state: 'connecting', port: '', baudRate: 0 };

/** What the tool says of itself. */
export const tool = { runId: '', isLocal: false, cores: [], palettes: [], events: [] };

/** @type {Map<number, (reply: import('./protocol.js').Reply) => void>} */
const waiting = new Map();

/** @type {WebSocket} */
let socket;
let lastId = 0;

export const isConnected = () => link.state === 'connected';

/** Runs a line for the user. Every open page sees it, in its log and as an "exchange". @param {string} line */
export const run = line => ask(line, false);

/** Runs a line that changes nothing, unseen. @param {string} line */
export const read = line => ask(line, true);

/** @param {'escape' | 'search'} type */
export const tryRemedy = type => socket.send(JSON.stringify({ type }));

export function openLink() {
  socket = new WebSocket(`ws://${location.host}/link`);
  socket.onmessage = message => receive(JSON.parse(message.data));
  socket.onclose = () => {
    if (link.state !== 'ended') {
      receive({ type: 'link', status: { state: 'ended' } });
      receive({ type: 'progress', progress: null });
    }

    waiting.forEach(answer => answer(parseReply(TOOL_ENDED)));
    waiting.clear();
    setTimeout(openLink, RETRY_MS);
  };
}

/** @param {string} line @param {boolean} quiet @returns {Promise<import('./protocol.js').Reply>} */
function ask(line, quiet) {
  if (socket.readyState !== WebSocket.OPEN) {
    return Promise.resolve(parseReply(TOOL_ENDED));
  }

  // The tool refuses a line of more than 256 bytes, and a much longer one would not fit its message.
  socket.send(JSON.stringify({ type: 'ask', id: ++lastId, line: line.slice(0, 1000), quiet }));
  return new Promise(answer => waiting.set(lastId, answer));
}

function receive({ type, ...message }) {
  switch (type) {
    case 'hello':
      tell(type, Object.assign(tool, message));
      break;
    case 'link':
      tell(type, Object.assign(link, message.status));
      break;
    case 'event':
      tell(type, { line: message.line, ...parseEvent(message.line) });
      break;
    case 'exchange':
      tell(type, { line: message.line, reply: parseReply(message.final, message.lines) });
      break;
    case 'reply':
      waiting.get(message.id)?.(parseReply(message.final, message.lines));
      waiting.delete(message.id);
      break;
    case 'progress':
      tell(type, message.progress);
      break;
    default:
      tell(type, message);
  }
}
