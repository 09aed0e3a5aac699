// How the parts of the page hear of changes, without knowing one another.

/** @type {Map<string, Function[]>} */
const listeners = new Map();

/** @param {string | string[]} topics @param {(detail: any) => void} listener */
export function on(topics, listener) {
  for (const topic of [topics].flat()) {
    listeners.set(topic, [...listeners.get(topic) ?? [], listener]);
  }
}

/**
 * One part that fails on a device's odd reply does not stop the others.
 * @param {string} topic
 * @param {any} [detail]
 */
export function tell(topic, detail) {
  for (const listener of listeners.get(topic) ?? []) {
    try {
      listener(detail);
    } catch (error) {
      reportError(error);
    }
  }
}
