// Shows the view that the address names. Topic: view.

import { isConnected } from '../board/link.js';
import { on, tell } from '../board/topics.js';
import { byId } from '../widgets/dom.js';

const links = [...document.querySelectorAll('nav a')];
let hasEverConnected = false;

/** @param {string} name */
export const isShowing = name => currentLink().hash === `#${name}`;

export function startNavigation() {
  addEventListener('hashchange', () => {
    show();
    scrollTo(0, 0);
    viewOf(currentLink()).querySelector('h1').focus();
    tell('view');
  });
  on('link', () => {
    hasEverConnected ||= isConnected();
    show();
  });
  show();
}

const currentLink = () => links.find(link => link.hash === location.hash) ?? links[0];

/** @param {HTMLAnchorElement} link */
const viewOf = link => byId(`${link.hash.slice(1)}-view`);

function show() {
  for (const link of links) {
    const view = viewOf(link);
    link.ariaCurrent = link === currentLink() ? 'page' : null;
    view.hidden = link !== currentLink() || !hasEverConnected;
    view.inert = view.hasAttribute('data-needs-link') && !isConnected();
  }

  document.title = `${currentLink().textContent} · ThermalBridge`;
}
