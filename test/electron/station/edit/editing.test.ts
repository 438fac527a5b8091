import { readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Toolpath } from '#core/simulation/toolpath';
import { CHANGED, editing, PROGRAM, TO_X2 } from './support';

describe('editing a program', () => {
  it('reaches the file on leaving, and keeps what the file held', async () => {
    const { ask, open, stored, earlier, path } = await editing();
    const { session, text, change } = await open();
    expect(text).toBe('%PART,MX,\nG0 X1\nM30');
    await ask(change(TO_X2));
    expect(stored()).toBe(PROGRAM);
    await ask({ type: 'editClose', session });
    expect([stored(), earlier(), readdirSync(path('drafts'))]).toEqual([CHANGED, [PROGRAM], []]);
  });

  it('reaches the file when the station closes', async () => {
    const { ask, open, stored, station } = await editing();
    await ask((await open()).change(TO_X2));
    await station.close();
    expect(stored()).toBe(CHANGED);
  });

  it('overwrites a change from outside only when told to, and keeps it', async () => {
    const { ask, refusalOf, open, stored, earlier, path } = await editing();
    const { session, change } = await open();
    await ask(change(TO_X2));
    writeFileSync(path('programs/000007.PIM'), 'X9');
    expect(await ask({ type: 'editCompare', session })).toEqual({ isChangedOutside: true });
    expect(await refusalOf({ type: 'editClose', session })).toContain('changed from outside');
    expect(stored()).toBe('X9');

    const again = await open();
    expect(again.draft).toBe('conflict');
    await ask({ type: 'editStore', session: again.session, overrules: true });
    expect([stored(), earlier()]).toEqual([CHANGED, ['X9']]);
    const compared = await ask({ type: 'editCompare', session: again.session });
    expect(compared).toEqual({ isChangedOutside: false });
  });

  it('keeps a draft that is given up', async () => {
    const { ask, open, stored, earlier } = await editing();
    const { session, change } = await open();
    await ask(change(TO_X2));
    await ask({ type: 'editRevert', session });
    expect([stored(), earlier(), (await open()).draft]).toEqual([PROGRAM, [CHANGED], 'fresh']);
  });

  it('passes to a second panel with its changes', async () => {
    const { ask, refusalOf, open } = await editing();
    const first = await open();
    await ask(first.change(TO_X2));
    expect(await open()).toMatchObject({ draft: 'recovered', text: '%PART,MX,\nG0 X2\nM30' });
    expect(await refusalOf(first.change(TO_X2))).toContain('no longer');
  });

  it('is refused without the attribute M', async () => {
    const { refusalOf, open } = await editing({ 'programs/000007.PIM': '%PART,-X,\nX1' });
    expect(await refusalOf((await open()).change(TO_X2))).toContain('protected');
    const copy = { type: 'editCopyTo', number: 7, blocks: Buffer.from('X2'), how: 'append' };
    expect(await refusalOf(copy)).toContain('protected');
  });

  it('is refused while it runs', async () => {
    const { ask, refusalOf, open } = await editing({ 'programs/000007.PIM': 'G4 K9999\nM30' });
    const { change } = await open();
    await ask({ type: 'selectProgram', number: 7 });
    await ask({ type: 'cycleStart' });
    expect(await refusalOf(change(TO_X2))).toContain('being run');
  });

  it("plots the draft, giving another program's moves to the line that calls it", async () => {
    const { ask, open } = await editing({ 'programs/000008.PIM': '(SUB 77)\n\n\n\nY5\n(RET)' });
    const { session, change } = await open();
    await ask(change([[1, 1, ['G0 X2', '(CALL 77)', 'G2 X50 R1 F9']]]));
    const { lines, diagnostics } = (await ask({ type: 'editReview', session })) as Toolpath;
    expect([...lines]).toEqual([2, 2, 3]);
    expect(diagnostics).toMatchObject([{ severity: 'error', line: 4 }]);
  });
});

describe('other programs', () => {
  it('are created with their comment, but never over one that exists', async () => {
    const { ask, refusalOf, read } = await editing();
    await ask({ type: 'editCreate', number: 70, comment: 'LID' });
    expect(read('programs/000070.PIM')).toBe('%LID,MX,\r\n');
    expect(await refusalOf({ type: 'editCreate', number: 7, comment: '' })).toContain('exists');
    expect(await refusalOf({ type: 'editCreate', number: 71, comment: 'A,H' })).toContain('comma');
  });

  it('give and take blocks, and keep their header and closing mark', async () => {
    const { ask, read } = await editing({ 'programs/000008.PIM': '%B,MX,\nX1\n%\n' });
    const copy = async (number: number, how: 'create' | 'append' | 'overwrite') => {
      await ask({ type: 'editCopyTo', number, how, blocks: Buffer.from('Y1\nY2') });
      return read(`programs/00000${number}.PIM`);
    };
    expect(await copy(8, 'append')).toBe('%B,MX,\nX1\nY1\nY2\n%\n');
    expect(await copy(8, 'overwrite')).toBe('%B,MX,\nY1\nY2\n%\n');
    expect(await copy(9, 'create')).toBe('%,MX,\r\nY1\r\nY2\r\n');
    const { text } = (await ask({ type: 'editReadBlocks', number: 8 })) as { text: Uint8Array };
    expect(Buffer.from(text).toString()).toBe('Y1\nY2');
  });
});
