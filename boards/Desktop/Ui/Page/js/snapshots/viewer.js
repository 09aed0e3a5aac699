// The selected picture, and what can be done with it.

import { run, tool } from '../board/link.js';
import { on } from '../board/topics.js';
import { byId, download, el, fill } from '../widgets/dom.js';
import { capitalised, size, titled } from '../widgets/format.js';
import { button, menu, toggle } from '../widgets/inputs.js';
import { confirm, toast, toastReply } from '../widgets/messages.js';
import { album, drop, fetchPicture } from './album.js';
import { colouring, palette, recolour, spanOf } from './still.js';
import { thermalView } from './thermal-view.js';

/** @type {ReturnType<typeof thermalView> | undefined} */
let thermal;

export function startViewer() {
  let shown = [];
  on('album', () => {
    const picture = album.selected;
    const state = [picture, picture?.contents, picture?.problem];
    if (state.some((part, index) => part !== shown[index])) {
      shown = state;
      show(picture);
    }
  });
  on('colouring', () => thermal?.repaint());
}

/** @param {string} text */
const emptyStage = text => el('div.stage.empty', {}, el('p', {}, text));

/** @param {import('./album.js').Picture | null} picture */
function show(picture) {
  const still = picture?.contents?.still;
  thermal = still ? thermalView(still) : undefined;
  if (!picture) {
    fill(byId('viewer'), emptyStage('Take a picture, or choose one from the gallery.'));
    return;
  }

  const notes = [
    picture.sizeBytes > 0 && size(picture.sizeBytes),
    still && `${still.width} × ${still.height}`,
    ...(still?.facts ?? []).map(({ name, value }) => `${name} ${value}`),
    !picture.isStored && 'Not on the board: download it to keep it',
  ];
  fill(byId('viewer'),
    el('div.heading', {}, el('h2', {}, picture.name), el('div.actions', {}, actionsFor(picture))),
    thermal?.stage ?? stageOf(picture),
    el('div.caption', {},
      still && el('div.heading', {}, thermal.readings, colouringControls()),
      el('p.muted', {}, notes.filter(Boolean).join(' · '))));
}

/** @param {import('./album.js').Picture} picture */
function stageOf({ name, contents, problem }) {
  if (contents?.url) {
    const onerror = () => stage.replaceWith(emptyStage('The browser cannot show this file. It may be damaged.'));
    const stage = el('div.stage', {}, el('img', { src: contents.url, alt: `Photo ${name}`, onerror }));
    return stage;
  }

  if (contents) {
    return emptyStage(`This is not a thermal still: ${contents.problem}.`);
  }

  return emptyStage(problem ? `It was not received. ${capitalised(problem)}` : `Fetching ${name}…`);
}

function colouringControls() {
  const colours = menu(tool.palettes.map(({ name }) => [name, titled(name)]), paletteName => recolour({ paletteName }));
  const outliers = toggle(value => recolour({ skipsOutliers: value === 'on' }));
  colours.element.ariaLabel = 'Colours';
  colours.show(palette().name);
  outliers.show(colouring.skipsOutliers ? 'on' : 'off');
  const title = 'Leaves the coldest and the hottest 1 % of the pixels out of the scale';
  return el('div.actions', {}, el('label.inline', { title }, outliers.element, 'More contrast'), colours.element);
}

/** @param {import('./album.js').Picture} picture */
function actionsFor(picture) {
  const { name, contents, problem } = picture;
  const action = (label, work) => button(label, work, 'button.quiet');
  return [
    !contents && problem && action('Try again', () => fetchPicture(picture)),
    contents && action('Download', () => download(name, contents.blob)),
    contents?.still && ['png', 'csv'].map(format =>
      action(`As ${format.toUpperCase()}`, () => downloadRendered(picture, format))),
    action('Delete', () => remove(picture)),
  ];
}

/** @param {import('./album.js').Picture} picture @param {string} format */
async function downloadRendered({ name, contents }, format) {
  const address = `render?${new URLSearchParams({ format, palette: palette().name, ...spanOf(contents.still) })}`;
  const response = await fetch(address, { method: 'POST', body: contents.blob }).catch(() => null);
  if (response?.ok) {
    download(name.replace(/TIF$/i, format), await response.blob());
  } else {
    toast(capitalised(await response?.text() ?? 'The tool is no longer running.'), true);
  }
}

/** @param {import('./album.js').Picture} picture */
async function remove({ name, isStored }) {
  const body = [isStored ? 'It is removed from the board for good.' : 'This page has the only copy, unless you downloaded it.'];
  if (await confirm({ title: `Delete ${name}?`, body, action: 'Delete', isDangerous: true })) {
    if (isStored) {
      toastReply(await run(`rm ${name}`), `${name} is deleted.`);
    } else {
      drop(name);
    }

    (byId('tiles').querySelector('button') ?? byId('list-images')).focus();
  }
}
