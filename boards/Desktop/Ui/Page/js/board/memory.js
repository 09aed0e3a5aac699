// Values that outlive a reload of the page, for as long as the tool runs.

import { tool } from './link.js';

/** @type {Map<string, string>} */
const withoutSiteData = new Map();

/** @param {string} name @param {any} value */
export function keep(name, value) {
  const text = JSON.stringify({ runId: tool.runId, value });
  try {
    localStorage.setItem(name, text);
  } catch {
    withoutSiteData.set(name, text);
  }
}

/** @param {string} name @returns {any} */
export function recall(name) {
  try {
    const { runId, value } = JSON.parse(withoutSiteData.get(name) ?? localStorage.getItem(name));
    return runId === tool.runId ? value : undefined;
  } catch {
    return undefined;
  }
}
