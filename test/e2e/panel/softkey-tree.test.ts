import { expect } from 'vitest';
import { SIMULATION_TYPES } from '#core/control/protocol/snapshot';
import { text } from '#core/messages/catalogue';
import { LANGUAGES } from '#core/messages/languages';
import { setLanguage } from '#core/messages/set-language';
import { describePanel, itOnPanel } from '../support/panel-suite';
import type { Guide } from '../support/walk/walk';
import { installWalker } from '../support/walk/walker';

const GUIDE: Guide = {
  answers: {
    'panel:picker.prompt': '1',
    'panel:hint.dnc': '',
  },
  mayRest: [
    // The field is empty already.
    'help:softkey.clearField',
    // The cursor is there already.
    'execute:softkey.firstLine',
    // These act on a picture, which is not drawn without WebGL.
    'panel:softkey.3d',
    'panel:softkey.xy',
    'panel:softkey.xz',
    'panel:softkey.yz',
    'panel:softkey.zoomIn',
    'panel:softkey.zoomOut',
    'panel:softkey.fit',
  ],
  twins: SIMULATION_TYPES.slice(1).map((type) => `execute:softkey.${type}` as const),
  // With no machine saved, none has a real port.
  withheld: ['saveMachine', 'listPorts', 'startTransfer', 'receive', 'testCable'],
  patience: 100,
};

describePanel('the softkey tree', () => {
  for (const language of LANGUAGES) {
    itOnPanel(
      `has no dead key and no missing or clipped text in "${language}"`,
      async ({ page }) => {
        expect(await page.locator('html').getAttribute('lang')).toBe(language);
        const { faults, pressed } = await page.evaluate((guide) => walkSoftkeys(guide), GUIDE);
        expect(faults).toEqual([]);
        // These lie behind a prompt, and on a second page.
        setLanguage(language);
        expect(pressed).toContain(text('panel:softkey.singleBlock'));
        expect(pressed).toContain(text('panel:softkey.monitor'));
      },
      { locale: language, isLong: true, prepare: installWalker },
    );
  }

  itOnPanel(
    'is walked by a test that finds each kind of fault',
    async ({ page, screen }) => {
      await screen.evaluate((element) => {
        addEventListener('keydown', (event) => event.preventDefault(), { capture: true });
        const line = (words: string, width = '') => {
          const paragraph = Object.assign(document.createElement('p'), { textContent: words });
          Object.assign(paragraph.style, { width, fontFamily: 'sans-serif' });
          return paragraph;
        };
        element.firstElementChild!.append(
          line('panel:softkey.absent'),
          line('Line {{line}}'),
          line('Werkzeugkorrekturen', '2em'),
        );
      });
      const { faults } = await page.evaluate((guide) => walkSoftkeys(guide), {
        ...GUIDE,
        patience: 0,
      });
      for (const fault of [
        'dead key JOG',
        'missing text "panel:softkey.absent"',
        'missing text "Line {{line}}"',
        'clipped text "Werkzeugkorrekturen"',
      ]) {
        expect(faults.join('\n')).toContain(fault);
      }
    },
    { prepare: installWalker },
  );
});
