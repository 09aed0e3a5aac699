// A thermal still's temperatures, and their colours. Topic: colouring.

import { tool } from '../board/link.js';
import { tell } from '../board/topics.js';

/**
 * @typedef {{ x: number, y: number, celsius: number }} Point
 * @typedef {{ low: number, high: number }} Span
 * @typedef {object} Still
 * @property {number} width
 * @property {number} height
 * @property {Float32Array} celsius
 * @property {Point} coldest
 * @property {Point} hottest
 * @property {Span} bulk All but the coldest and the hottest hundredth of its pixels.
 * @property {{ name: string, value: string }[]} facts
 */

const STEPS = 256;
const OUTLIER_SHARE = 0.01;

/** How every still is coloured. Each change makes a new object. */
export let colouring = { paletteName: '', skipsOutliers: false };

export const palette = () => tool.palettes.find(({ name }) => name === colouring.paletteName) ?? tool.palettes[0];

/** @param {Partial<typeof colouring>} change */
export function recolour(change) {
  colouring = { ...colouring, ...change };
  tell('colouring');
}

/** @param {{ width: number, height: number, facts: any[] }} description @param {Uint8Array} floats @returns {Still} */
export function makeStill({ width, height, facts }, floats) {
  const celsius = new Float32Array(floats.buffer);
  const still = { width, height, facts, celsius };
  const sorted = celsius.toSorted();
  const outliers = Math.floor(sorted.length * OUTLIER_SHARE);
  const find = value => {
    const index = celsius.indexOf(value);
    return pointOf(still, index % width, Math.floor(index / width));
  };
  const bulk = { low: sorted[outliers], high: sorted.at(-1 - outliers) };
  return { ...still, coldest: find(sorted[0]), hottest: find(sorted.at(-1)), bulk };
}

/**
 * The nearest pixel.
 * @param {Still} still
 * @param {number} x
 * @param {number} y
 * @returns {Point}
 */
export function pointOf({ width, height, celsius }, x, y) {
  const within = (value, count) => Math.min(Math.max(Math.floor(value), 0), count - 1);
  const point = { x: within(x, width), y: within(y, height) };
  return { ...point, celsius: celsius[point.y * width + point.x] };
}

/** The ends of the scale. One hot pixel, such as the sun, can leave all else in one colour. @returns {Span} */
export function spanOf(/** @type {Still} */ { coldest, hottest, bulk }) {
  return colouring.skipsOutliers && bulk.low < bulk.high ? bulk : { low: coldest.celsius, high: hottest.celsius };
}

/** From 0 at the cold end to 1 at the hot end. */
export function fractionOf(/** @type {Span} */ { low, high }, /** @type {number} */ celsius) {
  return high > low ? Math.min(Math.max((celsius - low) / (high - low), 0), 1) : 0.5;
}

/** @param {HTMLCanvasElement} canvas @param {Still} still */
export function paintStill(canvas, still) {
  const span = spanOf(still);
  return paint(canvas, still.width, still.height, index => fractionOf(span, still.celsius[index]));
}

/** @param {HTMLCanvasElement} canvas */
export const paintScale = canvas => paint(canvas, 1, STEPS, index => 1 - index / (STEPS - 1));

/**
 * @param {HTMLCanvasElement} canvas
 * @param {number} width
 * @param {number} height
 * @param {(index: number) => number} fractionAt
 */
function paint(canvas, width, height, fractionAt) {
  const colours = atob(palette().colours);
  const image = new ImageData(width, height);
  image.data.fill(255);
  for (let index = 0; index < width * height; index++) {
    const step = Math.round(fractionAt(index) * (STEPS - 1));
    for (let channel = 0; channel < 3; channel++) {
      image.data[index * 4 + channel] = colours.charCodeAt(step * 3 + channel);
    }
  }

  Object.assign(canvas, { width, height }).getContext('2d').putImageData(image, 0, 0);
  return canvas;
}
