import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CHANGED, editing, PROGRAM } from './support';

const JOURNAL = '{"version":1}\n[[1,1,["G0 X2"]]]\n';
const left = (journal: string) => ({
  'drafts/000007.PIM.base': PROGRAM,
  'drafts/000007.PIM.journal': journal,
});

describe('a draft left by a crash', () => {
  it('is announced, and goes on from its last whole line', async () => {
    const { ask, open, notices, stored } = await editing(left(`${JOURNAL}[[1,1,["G0 X`));
    const { session, draft, change } = await open();
    expect([draft, notices()]).toEqual(['recovered', [expect.stringContaining('Program 7')]]);
    await ask(change([[2, 1, ['M2']]]));
    await ask({ type: 'editClose', session });
    expect(stored()).toBe(CHANGED.replace('M30', 'M2'));
  });

  it('is neither stored nor lost by merely looking at it', async () => {
    const { ask, open, stored } = await editing(left(JOURNAL));
    await ask({ type: 'editClose', session: (await open()).session });
    expect([stored(), (await open()).draft]).toEqual([PROGRAM, 'recovered']);
  });

  it('is not offered if the program was stored just before', async () => {
    const { open } = await editing({ ...left(JOURNAL), 'programs/000007.PIM': CHANGED });
    expect((await open()).draft).toBe('fresh');
  });

  it.each(['[[9,1,["X"]]]', 'garbage', '[[1,1,[5]]]'])(
    'is set aside when it holds %s',
    async (line) => {
      const { open, notices, path } = await editing(left(`${JOURNAL}${line}\n`));
      expect((await open()).draft).toBe('fresh');
      expect(notices().join()).toContain('000007.PIM.journal, line 3');
      expect(readdirSync(path('drafts')).filter((name) => name.includes('damaged'))).toHaveLength(
        2,
      );
    },
  );

  it('is left alone if a newer version wrote it', async () => {
    const journal = '{"version":2}\n{"stored":"?"}\n';
    const { refusalOf, read } = await editing(left(journal));
    expect(await refusalOf({ type: 'editOpen', number: 7 })).toContain('newer');
    expect(read('drafts/000007.PIM.journal')).toBe(journal);
  });
});
