// Plays autopilot and ground station on a serial port: node peer.js PORT
// The board must have a simulated vdcmd-256, a camera, storage, "rc-palette 6" and "host mavlink".
import assert from 'node:assert/strict';
import fs from 'node:fs';
import tty from 'node:tty';
import { setTimeout as sleep } from 'node:timers/promises';
import { MavLinkProtocolV2, common, createMavLinkStream, minimal } from 'node-mavlink';

const { MavCmd, MavResult, CameraCapFlags, CameraZoomType } = common;
const SYSTEM = 42;
const CAMERA = minimal.MavComponent.CAMERA;
const RETRY_MS = 5_000;
const DEADLINE_MS = 60_000;
const KINDS_SENT = [
  minimal.Heartbeat, common.CommandLong, common.CommandAck, common.CameraInformation, common.CameraSettings,
  common.StorageInformation, common.CameraCaptureStatus, common.CameraImageCaptured, common.CameraThermalRange,
  common.ParamExtValue, common.ParamExtAck,
];

const { O_RDONLY, O_WRONLY, O_NOCTTY } = fs.constants;
const input = new tty.ReadStream(fs.openSync(process.argv[2], O_RDONLY | O_NOCTTY));
const output = fs.openSync(process.argv[2], O_WRONLY | O_NOCTTY);
const autopilot = new MavLinkProtocolV2(SYSTEM, minimal.MavComponent.AUTOPILOT1);
const station = new MavLinkProtocolV2(255, minimal.MavComponent.MISSIONPLANNER);
const target = { targetSystem: SYSTEM, targetComponent: CAMERA };
const heard = [];
let sequence = 0;
let switchUs = 1000;

createMavLinkStream(input, { onCrcError: bytes => assert.fail(`bad checksum: ${bytes.toString('hex')}`) }).on('data', packet => {
  const kind = KINDS_SENT.find(candidate => candidate.MSG_ID === packet.header.msgid);
  assert.ok(kind, `unexpected message ${packet.header.msgid}`);
  assert.equal(packet.header.compid, CAMERA);
  if (packet.header.sysid === SYSTEM) {
    heard.push(packet.protocol.data(packet.payload, kind));
  }
});

function send(from, kind, fields) {
  fs.writeSync(output, from.serialize(Object.assign(new kind(), fields), sequence++ & 255));
}

// Repeats a stimulus until a fitting message follows it, because a loaded machine may make a simulated device miss a deadline.
async function until(kind, fits = () => true, stimulus = () => {}, start = heard.length) {
  for (const deadline = Date.now() + DEADLINE_MS; Date.now() < deadline;) {
    stimulus();
    for (const retry = Date.now() + RETRY_MS; Date.now() < retry; await sleep(10)) {
      const message = heard.slice(start).find(candidate => candidate instanceof kind && fits(candidate));
      if (message) {
        return message;
      }
    }
  }

  assert.fail(`no fitting ${kind.MSG_NAME} in ${JSON.stringify(heard.slice(start).slice(-20), (_, value) => typeof value === 'bigint' ? Number(value) : value)}`);
}

// Sends a command until it is accepted and a fitting message has come.
async function command(id, parameters, kind, fits, to = target) {
  const start = heard.length;
  const fields = { ...to, command: id, ...Object.fromEntries(parameters.map((value, index) => [`_param${index + 1}`, value])) };
  const message = await until(kind, fits, () => send(station, common.CommandLong, fields));
  await until(common.CommandAck, ack => ack.command === id && ack.result === MavResult.ACCEPTED && ack.targetSystem === 255, undefined, start);
  return message;
}

const request = (kind, fits) => command(MavCmd.REQUEST_MESSAGE, [kind.MSG_ID], kind, fits);
const text = bytes => Buffer.from(bytes).toString('latin1').replace(/\0+$/, '');
const isPalette = value => message => message.paramId === 'PALETTE' && message.paramValue === value;
const readPalette = () => send(station, common.ParamExtRequestRead, { ...target, paramIndex: -1, paramId: 'PALETTE' });

setInterval(() => send(autopilot, minimal.Heartbeat, { type: minimal.MavType.QUADROTOR, autopilot: minimal.MavAutopilot.ARDUPILOTMEGA }), 500);
setInterval(() => send(autopilot, common.Attitude, { roll: Math.sin(sequence), yaw: Math.cos(sequence) }), 50);

const heartbeat = await until(minimal.Heartbeat);
assert.deepEqual([heartbeat.type, heartbeat.autopilot], [minimal.MavType.CAMERA, minimal.MavAutopilot.INVALID]);
const flags = CameraCapFlags.CAPTURE_IMAGE | CameraCapFlags.HAS_BASIC_ZOOM | CameraCapFlags.HAS_THERMAL_RANGE;
const information = await request(common.CameraInformation, message => message.flags === flags);
assert.deepEqual([text(information.vendorName), text(information.modelName), information.resolutionH], ['ThermalBridge', 'vdcmd-256', 256]);
await command(MavCmd.REQUEST_CAMERA_INFORMATION, [1], common.CameraInformation);
await until(common.CommandAck, ack => ack.result === MavResult.UNSUPPORTED, () => send(station, common.CommandLong, { ...target, command: MavCmd.VIDEO_START_CAPTURE }));
console.log('discovery');

// ArduPilot sends zoom and capture to everybody.
const everybody = { targetSystem: 0, targetComponent: 0 };
await command(MavCmd.SET_CAMERA_ZOOM, [CameraZoomType.RANGE, 100], common.CameraSettings, settings => settings.zoomLevel === 100, everybody);
await request(common.CameraSettings, settings => settings.zoomLevel === 100 && Number.isNaN(settings.focusLevel));
await command(MavCmd.SET_CAMERA_ZOOM, [CameraZoomType.CONTINUOUS, -1], common.CameraSettings, settings => settings.zoomLevel === 0);
console.log('zoom');

const setPalette = () => send(station, common.ParamExtSet, { ...target, paramId: 'PALETTE', paramValue: '\x03', paramType: common.MavParamExtType.UINT8 });
await until(common.ParamExtAck, ack => isPalette('\x03')(ack) && ack.paramResult === common.ParamAck.ACCEPTED, setPalette);
await until(common.ParamExtValue, isPalette('\x03'), () => send(station, common.ParamExtRequestList, target));
console.log('palette');

const picture = await command(MavCmd.IMAGE_START_CAPTURE, [0, 0, 1, 1], common.CameraImageCaptured, message => message.captureResult === 1, everybody);
assert.deepEqual([picture.imageIndex, picture.fileUrl], [0, 'IMG_0001.JPG']);
await request(common.CameraCaptureStatus, status => status.imageCount >= 1);
const storage = await request(common.StorageInformation);
assert.ok(storage.status === common.StorageStatus.READY && storage.totalCapacity > storage.availableCapacity, JSON.stringify(storage));
console.log('capture');

// The simulated scene has one hot spot, of 60.1 degrees.
const range = await command(MavCmd.SET_MESSAGE_INTERVAL, [common.CameraThermalRange.MSG_ID, 500_000], common.CameraThermalRange);
assert.ok(Math.abs(range.max - 60.1) < 0.001 && range.min < 40 && range.maxPointX > 0 && range.maxPointX < 1, JSON.stringify(range));
console.log('thermal range');

await until(common.CommandLong, ask => ask.command === MavCmd.SET_MESSAGE_INTERVAL && ask._param1 === common.RcChannels.MSG_ID
  && ask.targetSystem === SYSTEM && ask.targetComponent === minimal.MavComponent.AUTOPILOT1);
setInterval(() => send(autopilot, common.RcChannels, { chancount: 8, chan3Raw: 1000, chan6Raw: switchUs }), 100);

// The switch rests at white-hot, but a position alone must change nothing.
await sleep(1500);
await until(common.ParamExtValue, isPalette('\x03'), readPalette);

// A stall looks like a lost link, after which a position does not count; so the switch is thrown until it is seen to move.
await until(common.ParamExtValue, isPalette('\x01'), () => {
  switchUs = 1000;
  setTimeout(() => switchUs = 2000, 1000);
  setTimeout(readPalette, 2000);
});
console.log('rc switch');

assert.deepEqual(KINDS_SENT.filter(kind => !heard.some(message => message instanceof kind)).map(kind => kind.MSG_NAME), [], 'kinds never seen');
console.log(`decoded ${KINDS_SENT.length} kinds`);
process.exit(0);
