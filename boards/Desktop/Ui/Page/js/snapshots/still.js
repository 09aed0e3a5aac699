// A thermal still's temperatures, and their colours. Topic: palette.

import { tool } from '../board/link.js';
import { tell } from '../board/topics.js';

/**
 * @typedef {{ x: number, y: number, celsius: number }} Point
 * @typedef {object} Still
 * @property {number} width
 * @property {number} height
 * @property {Float32Array} celsius
 * @property {Point} coldest
 * @property {Point} hottest
 * @property {{ name: string, value: string }[]} facts
 */

const STEPS = 256;
let chosenName = '';

export const palette = () => tool.palettes.find(({ name }) => name === chosenName) ?? tool.palettes[0];

/** @param {string} name */
export function choosePalette(name) {
  chosenName = name;
  tell('palette');
}

/** @param {{ width: number, height: number, facts: any[] }} description @param {Uint8Array} floats @returns {Still} */
export function makeStill({ width, height, facts }, floats) {
  const celsius = new Float32Array(floats.buffer);
  const still = { width, height, facts, celsius };
  const extreme = pick => {
    const index = celsius.indexOf(celsius.reduce((best, value) => pick(best, value)));
    return pointOf(still, index % width, Math.floor(index / width));
  };
  return { ...still, coldest: extreme(Math.min), hottest: extreme(Math.max) };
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

/**
 * From 0 at the coldest to 1 at the hottest.
 * @param {Still} still
 * @param {number} celsius
 */
export function fractionOf({ coldest, hottest }, celsius) {
  return hottest.celsius > coldest.celsius ? (celsius - coldest.celsius) / (hottest.celsius - coldest.celsius) : 0.5;
}

/** @param {HTMLCanvasElement} canvas @param {Still} still */
export const paintStill = (canvas, still) =>
  paint(canvas, still.width, still.height, index => fractionOf(still, still.celsius[index]));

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
