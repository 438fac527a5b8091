import { round } from '../../support/programs';

export const TOOLS = {
  1: { radius: 5, length: 50 },
  2: { radius: 3, length: 80 },
  3: { radius: 4, length: 65 },
};

/** Presses a key, and gives the machine position at every tick until the control is at rest. */
export function trace(panel, type, fields) {
  const samples = [];
  panel.press(type, fields);
  for (let ticks = 0; panel.control.busy; ticks++) {
    if (ticks > 100_000) throw new Error('the control never came to rest');
    panel.control.advance(0.02);
    const { axes, spindle, feed, tool } = panel.shows;
    const [x, y, z] = axes.map(({ machine }) => round(machine));
    samples.push({ x, y, z, tool, turning: spindle.direction, feed: feed.actual });
  }
  return samples;
}

/** Starts or resumes the run, and leaves it running at the first tick for which the test holds. */
export function runUntil(panel, test) {
  panel.press('cycleStart');
  for (let ticks = 0; !test(panel.readout('machine'), panel.shows); ticks++) {
    if (ticks > 100_000 || !panel.control.busy) throw new Error('the run never got there');
    panel.control.advance(0.01);
  }
}

export function stopWhen(panel, test) {
  runUntil(panel, test);
  panel.press('cycleStop');
  panel.settle();
  return panel.readout('machine');
}

export function pressAndWait(panel, type, fields) {
  panel.press(type, fields);
  panel.settle();
}
