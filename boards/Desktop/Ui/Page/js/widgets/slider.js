// A slider for a setting whose real steps only the core knows.

import { el, setText } from './dom.js';

const DIRECTIONS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: 0, ArrowDown: 0 };

/**
 * An arrow key sends the console's word for a step: one unit more would often round back to where it was.
 * @param {{ min: number, max: number, step: number, unit: string, stepWords: [down: string, up: string] }} scale
 * @param {import('./inputs.js').Change} change
 * @returns {import('./inputs.js').Input & { figure: HTMLElement }}
 */
export function slider({ min, max, step, unit, stepWords }, change) {
  let isDragged = false;
  let isKnown = false;
  const figure = el('output', { 'aria-hidden': 'true' });
  const element = el('input', {
    type: 'range', min, max, step,
    onpointerdown: () => isDragged = true,
    onpointerup: () => isDragged = false,
    onpointercancel: () => isDragged = false,
    oninput: () => setText(figure, Number(element.value).toFixed(step < 1 ? 1 : 0) + unit),
    onchange: () => change(element.value),
    onkeydown: event => {
      if (isKnown && event.key in DIRECTIONS && !event.altKey && !event.metaKey) {
        event.preventDefault();
        change(stepWords[DIRECTIONS[event.key]]);
      }
    },
  });

  function show(value) {
    isKnown = Number.isFinite(Number(value));
    if (!isDragged) {
      element.value = isKnown ? value : min;
      element.setAttribute('aria-valuetext', isKnown ? value + unit : 'not reported');
      figure.title = isKnown ? '' : 'The core cannot report this until it has been set';
      setText(figure, isKnown ? value + unit : '–');
    }
  }

  return { element, show, figure };
}
