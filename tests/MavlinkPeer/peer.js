// Plays autopilot and ground station on a serial port: node peer.js PORT FOLDER
// The board must have a simulated vdcmd-256, a camera, storage, "rc-palette 6" and "host mavlink". Downloads go to FOLDER.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import tty from 'node:tty';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { MavLinkProtocolV2, common, createMavLinkStream, minimal } from 'node-mavlink';

const { MavCmd, MavResult, MavFtpOpcode, CameraCapFlags, CameraZoomType } = common;
const SYSTEM = 42;
const CAMERA = minimal.MavComponent.CAMERA;
const RETRY_MS = 5_000;
const NOON_MS = Date.parse('2026-12-20T12:00:00Z');
const DEADLINE_MS = 60_000;
const KINDS_SENT = [
  minimal.Heartbeat, common.CommandLong, common.CommandAck, common.CameraInformation, common.CameraSettings,
  common.StorageInformation, common.CameraCaptureStatus, common.CameraImageCaptured, common.CameraThermalRange,
  common.ParamExtValue, common.ParamExtAck, common.FileTransferProtocol, common.StatusText,
];

const { O_RDONLY, O_WRONLY, O_NOCTTY } = fs.constants;
const input = new tty.ReadStream(fs.openSync(process.argv[2], O_RDONLY | O_NOCTTY));
const output = fs.openSync(process.argv[2], O_WRONLY | O_NOCTTY);
const autopilot = new MavLinkProtocolV2(SYSTEM, minimal.MavComponent.AUTOPILOT1);
const station = new MavLinkProtocolV2(255, minimal.MavComponent.MISSIONPLANNER);
const target = { targetSystem: SYSTEM, targetComponent: CAMERA };
const heard = [];
let sequence = 0;
let ftpSequence = 0;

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
    for (const retry = Date.now() + RETRY_MS; Date.now() < retry; await sleep(2)) {
      const message = heard.slice(start).find(candidate => candidate instanceof kind && fits(candidate));
      if (message) {
        return message;
      }
    }
  }

  assert.fail(`no fitting ${kind.MSG_NAME} in ${inspect(heard.slice(start).slice(-20), { maxArrayLength: 20 })}`);
}

// Sends a command until it is accepted and a fitting message has come.
async function command(id, parameters, kind, fits, to = target) {
  const start = heard.length;
  const fields = { ...to, command: id, ...Object.fromEntries(parameters.map((value, index) => [`_param${index + 1}`, value])) };
  const ask = () => send(station, common.CommandLong, fields);
  const isAccepted = ack => ack.command === id && ack.result === MavResult.ACCEPTED && ack.targetSystem === 255;
  await until(common.CommandAck, isAccepted, ask);

  // It usually comes with the acknowledgement, and a command that is sent twice may act twice.
  let waits = 0;
  return until(kind, fits, () => waits++ > 0 && ask(), start);
}

// Sends one FTP request until it is answered, and gives the reply's bytes.
async function ftp(opcode, { name = '', offset = 0, size = name.length }) {
  const request = Buffer.alloc(251);
  const number = ftpSequence = (ftpSequence + 16) & 0xffff;
  request.writeUInt16LE(number, 0);
  request.set([opcode, size], 3);
  request.writeUInt32LE(offset, 8);
  request.write(name, 12);
  const isReply = reply => Buffer.from(reply.payload).readUInt16LE(0) === number + 1 && reply.targetSystem === 255;
  const ask = () => send(station, common.FileTransferProtocol, { ...target, payload: [...request] });
  const reply = Buffer.from((await until(common.FileTransferProtocol, isReply, ask)).payload);
  return { isAck: reply[3] === MavFtpOpcode.ACK, data: reply.subarray(12, 12 + reply[4]) };
}

async function streamWhenAsked(kind, fields) {
  const ask = await until(common.CommandLong, ask => ask.command === MavCmd.SET_MESSAGE_INTERVAL && ask._param1 === kind.MSG_ID
    && ask.targetSystem === SYSTEM && ask.targetComponent === minimal.MavComponent.AUTOPILOT1, undefined, 0);
  send(autopilot, kind, fields);
  setInterval(() => send(autopilot, kind, fields), ask._param2 / 1000);
}

async function download(name) {
  const opened = await ftp(MavFtpOpcode.OPENFILERO, { name });
  assert.ok(opened.isAck, name);
  let file = Buffer.alloc(0);
  for (let reply; (reply = await ftp(MavFtpOpcode.READFILE, { offset: file.length, size: 239 })).isAck;) {
    file = Buffer.concat([file, reply.data]);
  }

  assert.equal(file.length, opened.data.readUInt32LE());
  fs.writeFileSync(path.join(process.argv[3], name), file);
}

const request = (kind, fits) => command(MavCmd.REQUEST_MESSAGE, [kind.MSG_ID], kind, fits);
const text = bytes => Buffer.from(bytes).toString('latin1').replace(/\0+$/, '');
const isPalette = value => message => message.paramId === 'PALETTE' && message.paramValue === value;
const readPalette = () => send(station, common.ParamExtRequestRead, { ...target, paramIndex: -1, paramId: 'PALETTE' });

const copter = { type: minimal.MavType.QUADROTOR, autopilot: minimal.MavAutopilot.ARDUPILOTMEGA };
setInterval(() => send(autopilot, minimal.Heartbeat, copter), 500);
setInterval(() => send(autopilot, common.Attitude, { roll: Math.sin(sequence), yaw: Math.cos(sequence) }), 50);

const heartbeat = await until(minimal.Heartbeat);
assert.deepEqual([heartbeat.type, heartbeat.autopilot], [minimal.MavType.CAMERA, minimal.MavAutopilot.INVALID]);
const flags = CameraCapFlags.CAPTURE_IMAGE | CameraCapFlags.HAS_BASIC_ZOOM | CameraCapFlags.HAS_THERMAL_RANGE;
const information = await request(common.CameraInformation, message => message.flags === flags);
assert.deepEqual(
  [text(information.vendorName), text(information.modelName), information.resolutionH, information.camDefinitionUri],
  ['ThermalBridge', 'vdcmd-256', 640, 'mftp://camera.xml']);
await command(MavCmd.REQUEST_CAMERA_INFORMATION, [1], common.CameraInformation);
const startVideo = () => send(station, common.CommandLong, { ...target, command: MavCmd.VIDEO_START_CAPTURE });
await until(common.CommandAck, ack => ack.result === MavResult.UNSUPPORTED, startVideo);
console.log('discovery');

// ArduPilot sends zoom and capture to everybody.
const everybody = { targetSystem: 0, targetComponent: 0 };
const isAt = level => settings => settings.zoomLevel === level;
await command(MavCmd.SET_CAMERA_ZOOM, [CameraZoomType.RANGE, 100], common.CameraSettings, isAt(100), everybody);
await request(common.CameraSettings, settings => settings.zoomLevel === 100 && Number.isNaN(settings.focusLevel));
await command(MavCmd.SET_CAMERA_ZOOM, [CameraZoomType.CONTINUOUS, -1], common.CameraSettings, isAt(0));
console.log('zoom');

const rainbow = { paramId: 'PALETTE', paramValue: '\x03', paramType: common.MavParamExtType.UINT8 };
const setPalette = () => send(station, common.ParamExtSet, { ...target, ...rainbow });
await until(common.ParamExtAck, ack => isPalette('\x03')(ack) && ack.paramResult === common.ParamAck.ACCEPTED, setPalette);
await until(common.ParamExtValue, isPalette('\x03'), () => send(station, common.ParamExtRequestList, target));
console.log('palette');

// Like ArduCopter, this autopilot streams nothing for geotags until it is asked.
const place = { lat: -338567844, lon: -706482700, alt: 612345, relativeAlt: 40500 };
await streamWhenAsked(common.GlobalPositionInt, place);
await streamWhenAsked(common.AttitudeQuaternion, { q1: 0.5, q2: -0.5, q3: 0.5, q4: 0.5, reprOffsetQ: [0, 0, 0, 0] });
await streamWhenAsked(common.SystemTime, { timeUnixUsec: BigInt(NOON_MS) * 1000n });
const isStored = message => message.captureResult === 1;
const picture = await command(MavCmd.IMAGE_START_CAPTURE, [0, 0, 1, 1], common.CameraImageCaptured, isStored, everybody);
assert.deepEqual([picture.imageIndex, picture.fileUrl], [0, 'IMG_0001.JPG']);
assert.deepEqual([picture.lat, picture.lon, picture.alt, picture.relativeAlt], Object.values(place));
assert.deepEqual(picture.q, [0.5, -0.5, 0.5, 0.5]);
assert.ok(Math.abs(Number(picture.timeUtc / 1000n) - NOON_MS) < DEADLINE_MS, inspect(picture));
await request(common.CameraCaptureStatus, status => status.imageCount >= 1);
const storage = await request(common.StorageInformation);
assert.ok(storage.status === common.StorageStatus.READY && storage.totalCapacity > storage.availableCapacity, inspect(storage));
console.log('capture');

// An endless series keeps the camera at work from before the first byte until after the last.
await command(MavCmd.IMAGE_START_CAPTURE, [0, 0.1, 0], common.CameraCaptureStatus, status => status.imageStatus === 3);
await download('camera.xml');
await download(picture.fileUrl);
assert.match((await ftp(MavFtpOpcode.LISTDIRECTORY, { name: '/' })).data.toString(), /FIMG_\d{4}\.JPG\t\d+\0/);
assert.ok(!(await ftp(MavFtpOpcode.REMOVEFILE, { name: picture.fileUrl })).isAck);
const trigger = () => send(station, common.CommandLong, { ...target, command: MavCmd.IMAGE_START_CAPTURE, _param3: 1 });
await until(common.StatusText, warning => warning.text === 'Camera: busy, trigger dropped', trigger);
await command(MavCmd.IMAGE_STOP_CAPTURE, [], common.CameraCaptureStatus, status => status.imageStatus === 0);
console.log('downloads during a capture');

// The simulated scene has one hot spot, of 60.1 degrees.
const range = await command(MavCmd.SET_MESSAGE_INTERVAL, [common.CameraThermalRange.MSG_ID, 500_000], common.CameraThermalRange);
assert.ok(Math.abs(range.max - 60.1) < 0.001 && range.min < 40 && range.maxPointX > 0 && range.maxPointX < 1, inspect(range));
console.log('thermal range');

const channels = { chancount: 8, chan3Raw: 1000, chan6Raw: 1000 };
await streamWhenAsked(common.RcChannels, channels);

// The switch rests at white-hot, but a position alone must change nothing.
await sleep(1500);
await until(common.ParamExtValue, isPalette('\x03'), readPalette);

// A stall looks like a lost link, after which a position does not count; so the switch is thrown until it is seen to move.
await until(common.ParamExtValue, isPalette('\x01'), () => {
  channels.chan6Raw = 1000;
  setTimeout(() => channels.chan6Raw = 2000, 1000);
  setTimeout(readPalette, 2000);
});
console.log('rc switch');

const unseen = KINDS_SENT.filter(kind => !heard.some(message => message instanceof kind));
assert.deepEqual(unseen.map(kind => kind.MSG_NAME), [], 'kinds never seen');
console.log(`decoded ${KINDS_SENT.length} kinds`);
process.exit(0);
