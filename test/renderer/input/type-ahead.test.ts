import { expect, it } from 'vitest';
import { dropWaitingKeys, holdKeys, inTurn } from '../../../renderer/input/type-ahead';

async function keysAfter(hasSucceeded: boolean, meanwhile = () => {}) {
  const pressed: string[] = [];
  const holding = holdKeys(async () => {
    await Promise.resolve();
    pressed.push('stored');
    return hasSucceeded;
  });
  inTurn(() => pressed.push('menu'));
  inTurn(() => pressed.push('start'));
  meanwhile();
  await holding;
  return pressed;
}

it('keeps keys waiting, in their order, until the work is done', async () => {
  expect(await keysAfter(true)).toEqual(['stored', 'menu', 'start']);
});

it('drops them when the work fails, or a stop comes', async () => {
  expect(await keysAfter(false)).toEqual(['stored']);
  expect(await keysAfter(true, dropWaitingKeys)).toEqual(['stored']);
});
