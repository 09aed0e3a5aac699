// The console's grammar, as docs/console.md gives it.

/**
 * @typedef {object} Reply
 * @property {boolean} ok
 * @property {string} code An error's code.
 * @property {string} message An error's words.
 * @property {Record<string, string>} fields
 * @property {string[]} details Detail lines, without their indentation.
 * @property {string[]} lines Detail and trace lines, as they came.
 * @property {string} final
 *
 * @typedef {{ name: string, min?: number, max?: number, choices?: string[] }} Argument
 * @typedef {{ name: string, verbs: string[], args: Argument[], needsConfirm: boolean, summary: string }} VendorCommand
 * @typedef {{ value: string, help: string }} Setting
 */

const FIELD = /(?:^| )([a-z0-9-]+)=("(?:[^"\\]|\\.)*"|\S*)/g;

/** @param {string} final @param {string[]} [lines] @returns {Reply} */
export function parseReply(final, lines = []) {
  const [, code = '', message = ''] = /^err (\S+) ?(.*)/.exec(final) ?? [];
  const ok = /^ok( |$)/.test(final);
  const details = lines.filter(line => line.startsWith('  ')).map(line => line.slice(2));
  return { ok, code, message: message || code, fields: ok ? parseFields(final) : {}, details, lines, final };
}

/** @param {string} text @returns {Record<string, string>} */
export function parseFields(text) {
  return Object.fromEntries([...text.matchAll(FIELD)].map(([, key, value]) => [key, unquote(value)]));
}

/**
 * The reply is that of a command which ran by itself.
 * @param {string} line
 * @returns {{ subject: string, reply?: Reply }}
 */
export function parseEvent(line) {
  const [, subject, final] = /^! ([a-z0-9 -]+?) ((?:ok|err)(?: .*)?)$/.exec(line) ?? [];
  return final ? { subject, reply: parseReply(final) } : { subject: line.slice(2) };
}

/**
 * The lines of "config".
 * @param {string[]} details
 * @returns {Map<string, Setting>}
 */
export function parseSettings(details) {
  const matches = details.map(line => /^([a-z0-9-]+)=("(?:[^"\\]|\\.)*"|\S*)\s*(?:# (.*))?/.exec(line)).filter(Boolean);
  return new Map(matches.map(([, key, value, help = '']) => [key, { value: unquote(value), help }]));
}

/** The lines of "caps" or "help": each command's name, and the words after it. @returns {Map<string, string[]>} */
export function parseUsages(/** @type {string[]} */ details) {
  return new Map(details.map(line => line.split(/:? +/)).map(([name, ...words]) => [name, words]));
}

/**
 * A line of "list".
 * @param {string} line
 * @returns {VendorCommand | null}
 */
export function parseVendorCommand(line) {
  const [, verbs, name, usage, summary] = /^((?:get|set|do|\/)+) ([a-z0-9-]+)([^:]*): ?(.*)/.exec(line) ?? [];
  if (!name) {
    return null;
  }

  const words = usage.split(' ').filter(Boolean);
  const args = words.filter(word => word !== 'confirm').map(parseArgument);
  return { name, verbs: verbs.split('/'), args, needsConfirm: words.includes('confirm'), summary };
}

/**
 * "0..9", "x(0..9)" or "off|on".
 * @param {string} word
 * @returns {Argument}
 */
export function parseArgument(word) {
  const [, name = '', min, max] = /^(?:([a-z][\w-]*)\()?(-?[\d.]+?)\.\.(-?[\d.]+)\)?$/.exec(word) ?? [];
  return min ? { name, min: Number(min), max: Number(max) } : { name, choices: word.split('|') };
}

/** @param {string} line @returns {string[]} */
export function wordsOf(line) {
  const words = line.toLowerCase().match(/"[^"]*"?\S*|\S+/g) ?? [];
  const comment = words.findIndex(word => word.startsWith('#'));
  return comment < 0 ? words : words.slice(0, comment);
}

/** @param {string} value */
function unquote(value) {
  const isQuoted = value.length > 1 && value.startsWith('"') && value.endsWith('"');
  return isQuoted ? value.slice(1, -1).replace(/(?:\\x[0-9A-F]{2})+|\\(["\\])/gi, (run, mark) => mark ?? decode(run)) : value;
}

/** Bytes stay escaped unless they are printable UTF-8, so no text can break a line or turn its direction. */
function decode(/** @type {string} */ escapes) {
  const bytes = Uint8Array.from(escapes.split(/\\x/i).slice(1), digits => parseInt(digits, 16));
  const text = new TextDecoder().decode(bytes);
  return /[\p{C}\p{Zl}\p{Zp}\uFFFD]/u.test(text) ? escapes : text;
}
