import { expect, test } from 'vitest';
import { libraryOf } from '#core/program/library';
import { previewToolpath } from '#core/simulation/preview';
import { coldStart } from '#core/simulation/simulate';
import { secondsLeft } from '#core/simulation/timetable';
import { machineWith, programOf } from '../../support/programs';

const { timetable, mFunctions } = previewToolpath(
  programOf('T1 | S100 M3 | G0 X1000 | X1000 | G1 Y600 F600 | G4 K500 | T2 | Y0 F1200 | M30'),
  coldStart(machineWith({ axis: { X: { rapidFeed: 6000 } } })),
  libraryOf([]),
);
const near = (seconds) => expect.closeTo(seconds, 0);
const rates = (feed) => ({ rapid: 1, perMinute: feed, perRevolution: feed });

test('each tool has its positioning and its machining time', () => {
  expect(timetable.tools).toEqual([
    { tool: 1, positioning: near(10), machining: near(65) },
    { tool: 2, positioning: 0, machining: near(30) },
  ]);
  expect([timetable.toolChanges, mFunctions]).toEqual([2, 2]);
});

test.each([
  [0, 1, 105],
  [0, 0.5, 195],
  [2.5, 1, 65],
  [2.5, 2, 35],
  [4, 0, 0],
])('after %d moves at %d times the feed, %d s are left', (moves, feed, seconds) => {
  expect(secondsLeft(timetable, moves, rates(feed))).toEqual(near(seconds));
});
