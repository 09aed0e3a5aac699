// What the link is busy with, whichever view is shown.

import { run } from '../board/link.js';
import { wordsOf } from '../board/protocol.js';
import { on } from '../board/topics.js';
import { byId, setText } from '../widgets/dom.js';
import { size } from '../widgets/format.js';
import { onPress } from '../widgets/inputs.js';

export function startActivity() {
  onPress(byId('cancel'), () => run('cancel'));
  on('progress', progress => {
    byId('activity').hidden = !progress;
    if (progress) {
      setText(byId('activity-text'), describe(progress));
      byId('cancel').hidden = !progress.canCancel;
      if (progress.totalBytes > 0) {
        byId('activity-bar').value = progress.bytes / progress.totalBytes;
      } else {
        byId('activity-bar').removeAttribute('value');
      }
    }
  });
}

/** @param {{ line: string, lines: number, bytes: number, totalBytes: number }} progress */
function describe({ line, lines, bytes, totalBytes }) {
  if (totalBytes > 0) {
    return `Receiving ${size(bytes)} of ${size(totalBytes)}`;
  }

  const known = { files: `Listing images: ${lines.toLocaleString('en')} so far`, snap: 'Taking a picture…' };
  return known[wordsOf(line)[0]] ?? `Waiting for “${line}”…`;
}
