import { text } from '#core/messages/catalogue';
import { type Menu, softkeysOf } from '../../screen/menu';
import { open, replace } from '../../screen/navigation';
import { Overview } from '../../screen/widgets/Overview';
import { SCROLL_KEYS } from '../dnc/scrolling';
import { HardwareScreen, SoftwareScreen } from './ConfigurationScreens';

const softkey = softkeysOf('service');

const PAGES = ['hardware', 'software'] as const;

function configurationMenu(shown: (typeof PAGES)[number]): Menu {
  return {
    view: shown === 'hardware' ? <HardwareScreen /> : <SoftwareScreen />,
    hint: text('panel:hint.read'),
    keys: SCROLL_KEYS,
    softkeys: () =>
      PAGES.map((page) =>
        softkey(page, () => replace(configurationMenu(page)), { lit: page === shown }),
      ),
  };
}

export function enterDiagnosis(): void {
  open({
    title: text('panel:softkey.diagnosis'),
    view: <Overview />,
    hint: text('service:hint.diagnosis'),
    softkeys: () => [
      softkey('configuration', () => open(configurationMenu('hardware')), {
        summary: text('service:summary.configuration'),
      }),
      // HARDWARE TEST, TESTS, ADJUSTMENTS, USER and HARD DISK follow.
    ],
  });
}
