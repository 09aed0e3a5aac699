// The pictures as tiles, a page at a time.

import { isConnected, run } from '../board/link.js';
import { keep, recall } from '../board/memory.js';
import { on } from '../board/topics.js';
import { isShowing } from '../shell/navigation.js';
import { byId, el, fill, setText } from '../widgets/dom.js';
import { capitalised, counted, size } from '../widgets/format.js';
import { onPress } from '../widgets/inputs.js';
import { album, fetchPicture, isThermal, listPictures, select } from './album.js';
import { colouring, paintStill } from './still.js';

const TILES_A_PAGE = 15;

// Listing 10,000 images takes 25 s of the wire, and minutes on some cards. A long listing is repeated only on request.
const MOST_LISTED_UNASKED = 500;

/** @type {WeakMap<object, { element: HTMLElement, contents: any, colouring: any }>} */
const tiles = new WeakMap();

/** @type {import('./album.js').Picture[]} */
let shown = [];
let page = 0;
let isLoadingPreviews = false;

export function startGallery() {
  const turn = pages => () => {
    page += pages;
    render();
  };
  byId('newer').addEventListener('click', turn(-1));
  byId('older').addEventListener('click', turn(1));
  byId('gallery-filter').addEventListener('input', turn(-Infinity));
  byId('previews').addEventListener('click', () => isLoadingPreviews ? stopPreviews() : loadPreviews());
  onPress(byId('list-images'), listPictures);
  on(['album', 'colouring'], render);
  on('album', () => {
    if (album.state === 'listed' || album.state === 'partial') {
      keep('long-listing', album.state === 'partial' || album.pictures.length > MOST_LISTED_UNASKED);
    }
  });
  on(['view', 'settings-read'], () => {
    if (isShowing('snapshots') && isConnected() && album.state === 'unlisted' && !isListingLong()) {
      listPictures();
    }
  });
}

const isListingLong = () => recall('long-listing') === true;

function render() {
  const wanted = byId('gallery-filter').value.trim().toUpperCase();
  const found = album.pictures.filter(picture => picture.name.toUpperCase().includes(wanted));
  const pages = Math.max(1, Math.ceil(found.length / TILES_A_PAGE));
  page = Math.min(Math.max(page, 0), pages - 1);
  shown = found.slice(page * TILES_A_PAGE, (page + 1) * TILES_A_PAGE);

  const list = byId('tiles');
  const focused = document.activeElement;
  const items = shown.map(tileOf);
  if (items.length !== list.children.length || items.some((item, index) => item !== list.children[index])) {
    fill(list, items);
    if (list.contains(focused)) {
      focused.focus({ preventScroll: true });
    }
  }

  setText(byId('gallery-summary'), wanted ? `${counted(found.length, 'image')} found` : summary());
  setText(byId('gallery-page'), `${page + 1} of ${pages}`);
  setText(byId('previews'), isLoadingPreviews ? 'Stop' : 'Load previews');
  byId('gallery-filter').hidden = album.pictures.length <= TILES_A_PAGE && !wanted;
  byId('pager').hidden = pages === 1;
  byId('newer').ariaDisabled = String(page === 0);
  byId('older').ariaDisabled = String(page === pages - 1);
  byId('previews').hidden = shown.every(picture => picture.contents);
}

function summary() {
  const count = album.pictures.filter(picture => picture.isStored).length;
  return {
    unlisted: isListingLong() ? 'Refresh to list the board\'s images. That takes a while.' : '',
    listing: 'Listing the board\'s images…',
    listed: `${counted(count, 'image')} on the board${album.freeBytes >= 0 ? `, ${size(album.freeBytes)} free` : ''}`,
    partial: `${counted(count, 'image')} listed before you cancelled`,
    failed: capitalised(album.problem),
  }[album.state];
}

/** A tile is kept while its picture is, so that it keeps the focus. @param {import('./album.js').Picture} picture */
function tileOf(picture) {
  if (!tiles.has(picture)) {
    const onclick = () => {
      select(picture);
      fetchPicture(picture);
      byId('viewer').scrollIntoView({ block: 'nearest' });
    };
    tiles.set(picture, { element: el('li', {}, el('button', { type: 'button', 'aria-label': picture.name, onclick })) });
  }

  const tile = tiles.get(picture);
  const button = tile.element.firstChild;
  button.ariaCurrent = String(picture === album.selected);
  if (tile.contents !== picture.contents || tile.colouring !== colouring) {
    Object.assign(tile, { contents: picture.contents, colouring });
    fill(button, previewOf(picture), el('span.name', {}, picture.name.replace(/\.\w+$/, '')));
  }

  return tile.element;
}

/** @param {import('./album.js').Picture} picture */
function previewOf(picture) {
  const { url, still } = picture.contents ?? {};
  if (still) {
    return paintStill(el('canvas.preview'), still);
  }

  return url ? el('img.preview', { src: url, alt: '' }) : el('span.preview', {}, isThermal(picture) ? 'Thermal' : 'Photo');
}

/** A preview is the whole image, which takes seconds. It stops at the first that fails, and when the user moves on. */
async function loadPreviews() {
  isLoadingPreviews = true;
  let next;
  do {
    next = isLoadingPreviews && isShowing('snapshots') && shown.find(picture => !picture.contents);
  } while (next && await fetchPicture(next));

  isLoadingPreviews = false;
  render();
}

function stopPreviews() {
  isLoadingPreviews = false;
  run('cancel');
}
