// Saving the settings to a file, and loading one.

import { refreshSettingsNow } from '../board/refresh.js';
import { byId, download } from '../widgets/dom.js';
import { counted, datedFileName } from '../widgets/format.js';
import { onPress } from '../widgets/inputs.js';
import { confirm, listing, toast } from '../widgets/messages.js';
import { applyLines } from './apply.js';
import { readSettingsFile, writeSettingsFile } from './settings-file.js';

const LARGEST_FILE_BYTES = 100_000;

export function startBackup() {
  const picker = byId('import-file');
  onPress(byId('export'), async () => {
    if (await refreshSettingsNow()) {
      download(datedFileName('settings'), writeSettingsFile());
    } else {
      toast('The board did not list its settings, so no file was saved.', true);
    }
  });
  byId('import').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    const [file] = picker.files;
    picker.value = '';
    return file && load(file);
  });
}

/** @param {File} file */
async function load(file) {
  let lines;
  try {
    if (file.size > LARGEST_FILE_BYTES) {
      throw new SyntaxError('It is far too large to be a settings file.');
    }

    lines = readSettingsFile(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    await confirm({ title: `${file.name} cannot be loaded`, body: [error.message, 'Nothing was sent to the board.'] });
    return;
  }

  const body = [
    `These ${counted(lines.length, 'line')} take effect at once. The host port's protocol and rate wait until you save.`,
    listing(lines),
  ];
  if (await confirm({ title: `Load ${file.name}?`, body, action: 'Load' })) {
    toast(`Loading ${file.name}…`);
    await refreshSettingsNow();
    await applyLines(lines, 'Loaded. Save to the board to keep these settings.');
  }
}
