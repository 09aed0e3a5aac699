// Builds elements. A string always becomes text, never markup.

let lastId = 0;

/** @param {string} id @returns {any} */
export const byId = id => document.getElementById(id);

export const newId = () => `part-${++lastId}`;

/**
 * @param {string} selector A tag and its classes, such as "p.lead".
 * @param {Record<string, any>} [attributes] A function is a listener, such as onclick. False and undefined are left out.
 * @param {...any} children Elements, strings, or lists of them. What is falsy is left out.
 * @returns {any}
 */
export function el(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice('on'.length), value);
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }

  return fill(element, ...children);
}

/** @param {Element} parent @param {...any} children */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

/** Leaves equal text alone, so that a selection survives and a screen reader does not repeat it. */
export function setText(/** @type {Element} */ element, /** @type {string} */ text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** Returns a function that builds only when what it is given has changed. Building again would lose the focus. */
export function whenChanged(/** @type {(input: any) => void} */ build) {
  let last;
  return input => {
    const key = JSON.stringify(input);
    if (key !== last) {
      last = key;
      build(input);
    }
  };
}

/** @param {[string, any][]} pairs Those without a value are left out. */
export function facts(pairs) {
  return el('dl.facts', {}, pairs.filter(([, value]) => value).map(([name, value]) => [el('dt', {}, name), el('dd', {}, value)]));
}

/**
 * A large figure for a "dl.readings".
 * @param {string} name
 * @param {string} figure
 * @param {string} [note]
 */
export const reading = (name, figure, note) => el('div', {}, el('dt', {}, name), el('dd', {}, figure, el('small', {}, note)));

/** @param {string} name @param {BlobPart} contents */
export function download(name, contents) {
  const url = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  el('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
