// The images on the board and those received. An image crosses the link only when it is asked for. Topic: album.

import { isConnected, read, run } from '../board/link.js';
import { parseFields, wordsOf } from '../board/protocol.js';
import { on, tell } from '../board/topics.js';
import { makeStill } from './still.js';

/**
 * @typedef {object} Picture
 * @property {string} name
 * @property {number} [sizeBytes]
 * @property {boolean} isStored Whether it is on the board. If not, only this page has it.
 * @property {Contents} [contents]
 * @property {boolean} [isComing]
 * @property {string} [problem] Why it could not be fetched.
 *
 * @typedef {{ blob: Blob, url?: string, still?: import('./still.js').Still, problem?: string }} Contents
 */

const IMAGE_NAME = /^[\w-]+\.(JPG|TIF)$/i;
const MOST_KEPT_CONTENTS = 200;
const byNumber = new Intl.Collator('en', { numeric: true });

export const album = {
  /** The newest first. @type {Picture[]} */
  pictures: [],

  /** @type {Picture | null} */
  selected: null,

  /** @type {'unlisted' | 'listing' | 'listed' | 'partial' | 'failed'} */
  state: 'unlisted',
  hasStorage: true,
  problem: '',
  freeBytes: NaN,
};

/** Stored pictures whose contents are held, the oldest first. @type {Set<Picture>} */
const kept = new Set();
let sentCount = 0;

export function startAlbum() {
  on('image', receive);
  on('event', ({ reply }) => reply && noteStored(reply.fields));
  on('exchange', ({ line, reply }) => wordsOf(line)[0] === 'rm' ? drop(reply.fields.file) : noteStored(reply.fields));

  // It may be another board that comes back, with other pictures under the same names.
  let wasConnected = false;
  on('link', () => {
    if (isConnected() && !wasConnected) {
      album.pictures.filter(picture => picture.isStored).forEach(release);
      album.pictures = album.pictures.filter(picture => !picture.isStored);
      Object.assign(album, { state: 'unlisted', hasStorage: true });
      select(album.selected?.isStored ? null : album.selected);
    }

    wasConnected = isConnected();
  });
}

/** @param {string} name */
export const findPicture = name => album.pictures.find(picture => picture.name === name);

/** @param {Picture} picture */
export const isThermal = picture => /\.TIF$/i.test(picture.name);

export async function listPictures() {
  album.state = 'listing';
  tell('album');
  const reply = await read('files');
  const isPartial = reply.code === 'cancelled';
  if (reply.ok || isPartial) {
    const known = new Map(album.pictures.map(picture => [picture.name, picture]));
    const stored = reply.details.map(line => ({ name: line.split(' ')[0], sizeBytes: Number(parseFields(line).bytes) }))
      .filter(({ name }) => IMAGE_NAME.test(name))
      .map(entry => Object.assign(known.get(entry.name) ?? { isStored: true }, entry))
      .sort((first, second) => byNumber.compare(second.name, first.name));
    album.pictures = [...album.pictures.filter(picture => !picture.isStored), ...stored];
  }

  album.state = { '': 'listed', 'cancelled': 'partial' }[reply.code] ?? 'failed';
  album.hasStorage = reply.code !== 'storage';
  album.problem = reply.message;
  album.freeBytes = Number(reply.fields.free);
  select(album.pictures.includes(album.selected) ? album.selected : null);
}

/** @param {Picture | null} picture */
export function select(picture) {
  album.selected = picture;
  tell('album');
}

/** Returns whether its contents are there afterwards. @param {Picture} picture */
export async function fetchPicture(picture) {
  if (!picture.contents && !picture.isComing) {
    Object.assign(picture, { isComing: true, problem: '' });
    tell('album');
    const reply = await run(`send ${picture.name}`);
    Object.assign(picture, { isComing: false, problem: picture.contents ? '' : reply.message || 'its data did not arrive' });
    tell('album');
  }

  return picture.contents !== undefined;
}

/** @param {string | undefined} name */
export function drop(name) {
  const picture = findPicture(name);
  if (picture) {
    release(picture);
    album.pictures = album.pictures.filter(other => other !== picture);
    select(album.selected === picture ? null : album.selected);
  }
}

/** One snapshot can store a photo and a thermal still. @param {Record<string, string>} fields */
function noteStored({ file, bytes, thermal }) {
  for (const [name, sizeBytes] of [[file, Number(bytes)], [thermal, NaN]]) {
    if (bytes && IMAGE_NAME.test(name ?? '') && !findPicture(name)) {
      album.pictures.unshift({ name, sizeBytes, isStored: true });
      tell('album');
    }
  }
}

function receive({ name, bytes, isThermal: isTiff, still, problem }) {
  const blob = new Blob([fromBase64(bytes)], { type: isTiff ? 'image/tiff' : 'image/jpeg' });
  const ownName = name ?? `SNAP_${String(++sentCount).padStart(4, '0')}.${isTiff ? 'TIF' : 'JPG'}`;
  const picture = findPicture(ownName) ?? { name: ownName, isStored: name !== null };
  if (!album.pictures.includes(picture)) {
    album.pictures.unshift(picture);
  }

  release(picture);
  picture.sizeBytes = blob.size;
  picture.contents = isTiff
    ? { blob, problem, still: still && makeStill(still, fromBase64(still.celsius)) }
    : { blob, url: URL.createObjectURL(blob) };
  if (picture.isStored) {
    kept.add(picture);
    [...kept].slice(0, -MOST_KEPT_CONTENTS).filter(old => old !== album.selected).forEach(release);
  }

  select(picture.isStored ? album.selected : picture);
}

/** @param {Picture} picture */
function release(picture) {
  URL.revokeObjectURL(picture.contents?.url ?? '');
  delete picture.contents;
  kept.delete(picture);
}

/** @param {string} text */
const fromBase64 = text => Uint8Array.from(atob(text), character => character.charCodeAt(0));
