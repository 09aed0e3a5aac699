// Starts each part of the page. board/ holds what is known of the board; the other folders show it.

import { openLink } from './board/link.js';
import { startRefreshing } from './board/refresh.js';
import { startUnsaved } from './board/unsaved.js';
import { startDevices } from './overview/devices.js';
import { startPictureControls } from './overview/picture.js';
import { startTemperatures } from './overview/temperatures.js';
import { startBackup } from './settings/backup.js';
import { startSettingsForms } from './settings/forms.js';
import { startSaveBar } from './settings/save-bar.js';
import { startVehicleGuide } from './settings/vehicle-guide.js';
import { startActivity } from './shell/activity.js';
import { startLinkNotice } from './shell/link-notice.js';
import { startNavigation } from './shell/navigation.js';
import { startWarnings } from './shell/warnings.js';
import { startAlbum } from './snapshots/album.js';
import { startGallery } from './snapshots/gallery.js';
import { startShutter } from './snapshots/shutter.js';
import { startViewer } from './snapshots/viewer.js';
import { startChoices } from './tools/choices.js';
import { startConsole } from './tools/console.js';
import { startSelfTest } from './tools/selftest.js';
import { startVendorCommands } from './tools/vendor.js';

startRefreshing();
startUnsaved();
startAlbum();

startLinkNotice();
startWarnings();
startActivity();
startDevices();
startPictureControls();
startTemperatures();
startShutter();
startViewer();
startGallery();
startSettingsForms();
startVehicleGuide();
startSaveBar();
startBackup();
startVendorCommands();
startChoices();
startConsole();
startSelfTest();

startNavigation();
openLink();
