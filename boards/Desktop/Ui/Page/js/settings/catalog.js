// How the board's settings are grouped and worded. The board says which exist and checks their values, so a key that
// is missing here still gets a text box and the board's own words.

/**
 * @typedef {object} Entry
 * @property {string} [label]
 * @property {string} [help]
 * @property {string[] | Record<string, string>} [choices] Values, or values with their labels.
 * @property {boolean} [isCommand]
 * @property {string} [blank] The value that an empty box stands for.
 *
 * @typedef {{ view: string, title: string, lead?: string, keys: RegExp, isFolded?: boolean }} Group
 */

const numbers = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => String(first + index));
const kept = (...values) => ({ keep: 'Left to the core', ...Object.fromEntries(values.map(value => [value, value])) });
const rcChannel = label => ({
  label,
  help: '',
  choices: { 0: 'None', ...Object.fromEntries(numbers(1, 18).map(channel => [channel, `Channel ${channel}`])) },
});

export const BINDING_KEY = /^button(\d)-(short|long|hold)$/;
export const PICTURE_KEY = /^(palette|zoom|brightness|contrast|detail|denoise|flip|autoffc|reticle|sync)/;

/** A key is in the first group that matches it. @type {Group[]} */
export const GROUPS = [
  { view: 'buttons', title: 'Trigger pin', lead: 'For a relay or PINIO output of a flight controller.', keys: /^trigger/ },
  { view: 'buttons', title: 'Temperature alarm', lead: 'It needs a core that measures the scene.', keys: /^alarm/ },
  { view: 'autopilot', title: 'Host port', lead: 'This page uses the same port, so these change when you save.', keys: /^host/ },
  { view: 'autopilot', title: 'MAVLink', keys: /^mavlink/ },
  { view: 'autopilot', title: 'RC switches and knobs', lead: 'The autopilot must send its RC channels.', keys: /^rc-/ },
  { view: 'settings', title: 'Devices', keys: /^(core|camera|video)$/ },
  { view: 'settings', title: 'Snapshots', keys: /^(snap-|interval|motion|camera-verify)/ },
  {
    view: 'settings',
    title: 'Picture at power-up',
    lead: 'The controls of the overview fill these in. The board sets them again whenever the core starts.',
    keys: PICTURE_KEY,
    isFolded: true,
  },
  { view: 'settings', title: 'Advanced', keys: /./, isFolded: true },
];

/** @type {Record<string, Entry>} */
export const ENTRIES = {
  'core': { label: 'Thermal core', help: 'With auto, the board finds it by itself' },
  'camera': { label: 'Snapshot camera', help: 'A serial JPEG camera', choices: ['none', 'vc0706'] },
  'video': {
    label: 'Core output',
    help: 'A VDCMD core gives either DVP video or thermal stills over SPI',
    choices: { dvp: 'DVP video', spi: 'SPI stills', keep: 'Left to the core' },
  },
  'snap-source': {
    label: 'A snapshot is',
    help: 'For buttons, the trigger pin, the timer and the autopilot',
    choices: { auto: 'Automatic', camera: 'A photo', thermal: 'A thermal still', both: 'Both' },
  },
  'interval': { label: 'Interval', help: 'Seconds between snapshots', blank: '0' },
  'motion': { label: 'On motion' },
  'camera-verify': { label: 'Verify photos', help: 'Catches flipped bits, at half the speed' },
  'host': { label: 'Protocol', help: 'MAVLink for ArduPilot and PX4', choices: { console: 'Console', mavlink: 'MAVLink' } },
  'host-baud': {
    label: 'Baud rate',
    help: '115200 suits ArduPilot, and 460800 PX4',
    choices: ['9600', '19200', '38400', '57600', '115200', '230400', '460800', '500000', '921600'],
  },
  'mavlink-system': { label: 'System id', help: 'The vehicle\'s, 1 to 255. With auto, the autopilot tells it' },
  'mavlink-component': { label: 'Component id', help: '100 for camera 1, 101 for camera 2', choices: numbers(100, 105) },
  'mavlink-definition': { label: 'Camera definition', help: 'Gives QGroundControl its menus' },
  'mavlink-uri': { label: 'Definition\'s web address', help: 'Without one, the board serves it itself', blank: 'none' },
  'rc-palette': rcChannel('Palette'),
  'rc-zoom': rcChannel('Zoom'),
  'rc-ffc': rcChannel('Flat-field correction'),
  'rc-snap': rcChannel('Snapshot'),
  'trigger-edge': { label: 'Edge', help: 'Usually rising for ArduPilot, and falling for PX4', choices: ['rising', 'falling'] },
  'trigger': { label: 'Command', help: 'Runs at each pulse', isCommand: true },
  'alarm-above': { label: 'Limit', help: 'In °C, for the hottest pixel', blank: 'none' },
  'alarm': { label: 'Command', help: 'Runs once for each crossing', isCommand: true },
  'flip': { choices: kept('none', 'h', 'v', 'hv') },
  'autoffc': { label: 'Automatic correction', choices: kept('off', 'on') },
  'denoise': { label: 'Noise reduction' },
  'reticle': { label: 'Crosshair', choices: kept('off', 'on') },
  'reticle-x': { label: 'Crosshair x' },
  'reticle-y': { label: 'Crosshair y' },
  'sync': { label: 'Sync mode', choices: kept('off', 'output', 'external', 'adaptive', 'single-frame') },
  'sync-hz': { label: 'Sync pulses', help: 'In Hz', blank: '0' },
  'write-gap-ms': { label: 'Write gap in ms' },
  'spi-ready': { label: 'SPI ready', choices: ['low', 'high'] },
  'camera-resume': { choices: ['2', '3'] },
};

/** Offered for a binding, if the board has the command. */
export const USUAL_COMMANDS = [
  'palette next', 'palette prev', 'palette white-hot', 'palette black-hot', 'zoom in', 'zoom out', 'brightness up',
  'brightness down', 'contrast up', 'contrast down', 'ffc', 'snap', 'snap thermal', 'reticle on', 'reticle off', 'config save',
];
