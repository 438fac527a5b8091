import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/folders';
import { openStation } from '../support/station';

const AT_FIRST = { language: 'system', layout: 'automatic', fullScreen: false };

describe('the preferences', () => {
  it('change one at a time, and outlast the station', async () => {
    const { station, state, ask, dataFolder } = await openStation();
    expect(state.preferences).toEqual(AT_FIRST);
    await ask({ type: 'setPreferences', language: 'es' });
    await ask({ type: 'setPreferences', layout: 'compact', language: undefined });
    await station.close();

    const next = await openStation(dataFolder);
    expect(next.state.preferences).toEqual({ ...AT_FIRST, language: 'es', layout: 'compact' });
  });

  it('refuse a language that there is not', async () => {
    const { state, refusalOf } = await openStation();
    expect(await refusalOf({ type: 'setPreferences', language: 'fr' })).toContain('language');
    expect(state.preferences).toEqual(AT_FIRST);
  });

  it('begin afresh, and say so, when their file is damaged', async () => {
    const { state, notices } = await openStation(folderWith({ 'display.json': '{"version":' }));
    expect(state.preferences).toEqual(AT_FIRST);
    expect(notices().join()).toContain('display.json');
  });
});
