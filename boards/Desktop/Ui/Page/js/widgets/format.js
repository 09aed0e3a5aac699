// Words and figures for people.

/** @param {string} text */
export const capitalised = text => text.charAt(0).toUpperCase() + text.slice(1);

/** "black-hot" becomes "Black hot". @param {string} name */
export const titled = name => capitalised(name.replaceAll('-', ' '));

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** @param {number | string} value */
export const celsius = value => `${(Math.round(value * 10) / 10 + 0).toFixed(1)} °C`;

/** @param {number} bytes */
export function size(bytes) {
  const [unit, factor] = [['GB', 1e9], ['MB', 1e6]].find(([, least]) => bytes >= least) ?? ['kB', 1e3];
  return `${(bytes / factor).toFixed(bytes < 10 * factor ? 1 : 0)} ${unit}`;
}

/** The time as the console writes it. */
export const now = () => new Date().toISOString().replace(/\.\d+/, '');

/** @param {string} subject */
export const datedFileName = subject => `thermalbridge-${subject}-${now().slice(0, 10)}.txt`;
