// A thermal still in colour, with its scale and the temperature under the pointer.

import { el, fill, reading } from '../widgets/dom.js';
import { celsius } from '../widgets/format.js';
import { fractionOf, paintScale, paintStill, pointOf, spanOf } from './still.js';

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const SHIFT_PIXELS = 10;
const MOST_TICKS = 6;

/** @param {import('./still.js').Still} still @returns {{ stage: HTMLElement, readings: HTMLElement, repaint: () => void }} */
export function thermalView(still) {
  const canvas = el('canvas');
  const scale = el('div.scale');
  const probe = el('div.marker', { hidden: true });
  const probeReading = el('dd', { id: 'probe', 'aria-live': 'polite' }, '–', el('small', {}, 'Point, or use the arrow keys'));
  let probed = pointOf(still, still.width / 2, still.height / 2);

  function probeAt(x, y) {
    probed = pointOf(still, x, y);
    probe.hidden = false;
    probe.classList.toggle('near-right', probed.x > still.width * 0.7);
    probe.classList.toggle('near-bottom', probed.y > still.height * 0.8);
    fill(place(probe, probed, still), el('span', {}, celsius(probed.celsius)));
    fill(probeReading, celsius(probed.celsius), el('small', {}, positionOf(probed)));
  }

  function followPointer({ clientX, clientY }) {
    const box = canvas.getBoundingClientRect();
    probeAt((clientX - box.left) / box.width * still.width, (clientY - box.top) / box.height * still.height);
  }

  function followKey(event) {
    if (event.key in ARROWS) {
      event.preventDefault();
      const [across, down] = ARROWS[event.key].map(direction => direction * (event.shiftKey ? SHIFT_PIXELS : 1));
      probeAt(probed.x + across, probed.y + down);
    }
  }

  function repaint() {
    paintStill(canvas, still);
    fill(scale, paintScale(el('canvas')), ticks(spanOf(still)));
  }

  repaint();
  const picture = el('div.thermal', {
    role: 'application',
    tabindex: 0,
    'aria-label': 'Thermal still. The arrow keys move the probe, by ten pixels with Shift.',
    onpointermove: followPointer,
    onpointerdown: followPointer,
    onkeydown: followKey,
    onfocus: () => probeAt(probed.x, probed.y),
  }, canvas, place(el('div.marker.coldest'), still.coldest, still), place(el('div.marker.hottest'), still.hottest, still), probe);
  const readings = el('dl.readings', {},
    reading('Coldest', celsius(still.coldest.celsius), positionOf(still.coldest)),
    reading('Hottest', celsius(still.hottest.celsius), positionOf(still.hottest)),
    el('div', {}, el('dt', {}, 'Probe'), probeReading));
  return { stage: el('div.stage', {}, picture, scale), readings, repaint };
}

/** @param {import('./still.js').Point} point */
const positionOf = ({ x, y }) => `at ${x}, ${y}`;

/** @param {HTMLElement} marker @param {import('./still.js').Point} point @param {import('./still.js').Still} still */
function place(marker, { x, y }, { width, height }) {
  Object.assign(marker.style, { left: `${(x + 0.5) / width * 100}%`, top: `${(y + 0.5) / height * 100}%` });
  return marker;
}

/** Both ends, and round temperatures between them that keep clear of the ends. @param {import('./still.js').Span} span */
function ticks(span) {
  const { low, high } = span;
  const leastStep = Math.max(0.1, (high - low) / MOST_TICKS);
  const decade = 10 ** Math.floor(Math.log10(leastStep));
  const step = [1, 2, 5, 10, 20].map(multiple => multiple * decade).find(candidate => candidate >= leastStep);
  const between = Array.from({ length: MOST_TICKS + 1 }, (_, index) => (Math.ceil(low / step) + index) * step)
    .filter(value => value < high && Math.abs(fractionOf(span, value) - 0.5) < 0.41);
  return [...new Set([low, ...between, high])].map(value => {
    const label = el('span', {}, celsius(value));
    label.style.top = `${(1 - fractionOf(span, value)) * 100}%`;
    return label;
  });
}
