// Inputs with one shape, so that a row can hold any of them.

import { el, newId } from './dom.js';

/**
 * @typedef {{ element: HTMLElement, show: (value: string | undefined) => void }} Input
 * @typedef {(value: string) => any} Change
 * @typedef {[value: string, label: string][]} Options
 */

/** A button that ignores clicks until its work is done. It keeps the focus, as a disabled one would not. */
export function button(/** @type {string} */ label, /** @type {() => any} */ work, selector = 'button') {
  return onPress(el(selector, { type: 'button' }, label), work);
}

/** @param {HTMLElement} element @param {() => any} work */
export function onPress(element, work) {
  element.addEventListener('click', async () => {
    if (element.getAttribute('aria-disabled') !== 'true') {
      element.setAttribute('aria-disabled', 'true');
      try {
        await work();
      } finally {
        element.removeAttribute('aria-disabled');
      }
    }
  });
  return element;
}

/**
 * A value that is not among the options is shown all the same.
 * @param {Options} options
 * @param {Change} change
 * @returns {Input}
 */
export function menu(options, change) {
  const other = el('option', { disabled: true, hidden: true });
  const element = el('select', { onchange: () => change(element.value) },
    options.map(([value, label]) => el('option', { value }, label)), other);
  function show(value = 'unknown') {
    const index = options.findIndex(([option]) => option === value);
    other.textContent = value === 'unknown' ? 'Not reported' : value;
    element.selectedIndex = index < 0 ? options.length : index;
  }

  return { element, show };
}

/** @param {Options} options @param {Change} change @returns {Input} */
export function segments(options, change) {
  const name = newId();
  const radios = options.map(([value]) => el('input', { type: 'radio', name, value, onchange: () => change(value) }));
  const labels = options.map(([, label], index) => el('label', {}, radios[index], label));
  const show = value => radios.forEach(radio => radio.checked = radio.value === value);
  return { element: el('div.segments', { role: 'radiogroup' }, labels), show };
}

/** @param {Change} change @returns {Input} */
export function toggle(change) {
  const element = el('input', { type: 'checkbox', role: 'switch', onchange: () => change(element.checked ? 'on' : 'off') });
  return { element, show: value => element.checked = value === 'on' };
}

/**
 * Text that counts at Enter or on leaving, and is never overwritten while it is being typed. Escape takes it back.
 * @param {Change} change
 * @param {{ list?: string, placeholder?: string, blank?: string }} [options] Blank is the value of no text.
 * @returns {Input}
 */
export function textBox(change, { list, placeholder, blank = '' } = {}) {
  let shown = '';
  let isEdited = false;
  const element = el('input', {
    type: 'text', list, placeholder, autocomplete: 'off', spellcheck: 'false',
    oninput: () => isEdited = true,
    onblur: commit,
    onkeydown: ({ key }) => {
      if (key === 'Enter') {
        commit();
      } else if (key === 'Escape') {
        isEdited = false;
        element.value = shown;
      }
    },
  });

  function commit() {
    const text = element.value.trim();
    const isChanged = isEdited && text !== shown && (text || blank);
    isEdited = false;
    if (isChanged) {
      change(text || blank);
    } else {
      element.value = shown;
    }
  }

  function show(value = '') {
    shown = value === blank ? '' : value;
    if (!isEdited && element.value !== shown) {
      element.value = shown;
    }
  }

  return { element, show };
}
