import { describe, expect, it } from 'vitest';
import { fagor } from '#core/dialects/fagor/fagor';
import { libraryOf } from '#core/program/library';
import { ProgramMemory } from '#core/program/program-memory';
import { Run } from '#core/simulation/run';
import { coldStart } from '#core/simulation/simulate';
import { SimulatedMachine } from '#core/simulation/simulated-machine';
import { controlWith } from '../../../../support/control';
import { codeOf, machineWith, programOf } from '../../../../support/programs';

const ENDLESS = {
  'jumps to itself': 'N1 (GOTO N1)',
  counts: 'N1 (P100=P100+1) | (GOTO N1)',
  moves: 'N1 G1 X5 F3000 | X0 | (GOTO N1)',
  'moves nowhere': 'N1 G5 X0 | (GOTO N1)',
  dwells: 'N1 G4 K10 | (GOTO N1)',
  'waits for a mark': 'N1 (IF (PLCMM5 EQ 0) GOTO N1)',
  'waits for an input': 'N1 (IF ((PLCI1 AND 1) EQ 0) GOTO N1)',
  drills: 'G0 Z2 | G81 I0 F900 | N1 X1 | (GOTO N1)',
  calls: 'N1 (PCALL 1) N9999 | (GOTO N1) | (SUB 1) | (RET)',
  'repeats a comment': 'N1 ; nothing | (RPT N1, N1) N9999 | (GOTO N1)',
  writes: 'N1 (OPEN P5, A) | (WRITE X1) | (GOTO N1)',
};

function running(source, rate = 1) {
  const panel = controlWith(source);
  panel.press('setClockRate', { rate });
  panel.press('cycleStart');
  panel.wait(0.05);
  return panel;
}

describe.each(Object.entries(ENDLESS))('a program that %s for ever', (_, source) => {
  it('gives way after each slice of time, and obeys CYCLE STOP', () => {
    const panel = running(source, 1000);
    panel.control.advance(1e9);
    expect(panel.shows.state).toBe('running');
    panel.press('cycleStop');
    panel.settle();
    expect(panel.shows).toMatchObject({ state: 'held', holdReason: 'cycleStop' });
  });

  it('under DSTOP ignores CYCLE STOP, but not the emergency stop', () => {
    const panel = running(`(DSTOP) | (ESBLK) | (DFHOLD) | ${source}`);
    panel.press('cycleStop');
    panel.wait(0.2);
    expect(panel.shows.state).toBe('running');
    panel.press('emergencyStop', { pressed: true });
    const position = panel.readout('actual');
    panel.wait(0.2);
    expect([panel.shows.state, panel.control.busy]).toEqual(['alarm', false]);
    expect(panel.readout('actual')).toEqual(position);
  });

  it('is ended by a simulation', () => {
    expect(codeOf(source, { maxJumps: 100 })).toBe('endless-loop');
  });
});

describe('the budget of actions for loops', () => {
  function faultWithin(actions, source) {
    const start = coldStart(machineWith());
    const run = new Run(fagor, programOf(source), {
      machine: new SimulatedMachine(start, new ProgramMemory(libraryOf([]))),
      panel: () => ({ ...start.panel, skipSwitches: 0b10 }),
      loops: { backwardJumps: Infinity, actions },
    });
    while (run.next());
    return run.fault?.code;
  }
  const many = (block) => Array(300).fill(block).join(' | ');

  it.each(['X1', '; a comment', '/X1'])('is used up by repeating "%s"', (block) => {
    expect(faultWithin(1000, `N1 X0 | ${many(block)} | N2 X0 | (RPT N1, N2) N9`)).toBe(
      'endless-loop',
    );
  });

  it('is not used up by a long stretch between two short loops', () => {
    const loop = '(RPT N1, N1) N3';
    expect(faultWithin(100, `N1 X0 | ${loop} | ${many('X1')} | ${loop}`)).toBeUndefined();
  });
});

describe('the statements that take keys away', () => {
  it('ESBLK joins blocks into one until DSBLK', () => {
    const panel = controlWith('X1 | (ESBLK) | X2 | X3 | (DSBLK) | X4 | X5');
    panel.press('setSwitch', { name: 'singleBlock', on: true });
    const stops = Array.from({ length: 4 }, () => {
      panel.start();
      return panel.readout('actual')[0];
    });
    expect(stops).toEqual([1, 3, 4, 5]);
  });

  it('a modal subroutine at a point of a pattern runs as one block', () => {
    const panel = controlWith('(MCALL 1) | G60 I10 K3 | M30 | (SUB 1) | Z-1 | Z0 | (RET)');
    panel.press('setSwitch', { name: 'singleBlock', on: true });
    const depthsAtLaterPoints = [];
    while (!panel.shows.finished) {
      panel.start();
      const [x, , z] = panel.readout('actual');
      if (x > 0) depthsAtLaterPoints.push(z);
    }
    expect(new Set(depthsAtLaterPoints)).toEqual(new Set([0]));
  });

  it('DSTOP holds from where the machine gets to it, and until ESTOP', () => {
    const panel = running('G1 X10 F600 | (DSTOP) | X20 | (ESTOP) | X30');
    const stateAfterStop = () => {
      panel.press('cycleStop');
      const { state } = panel.shows;
      panel.press('cycleStart');
      panel.wait(1.2);
      return state;
    };
    expect([stateAfterStop(), stateAfterStop(), stateAfterStop()]).toEqual([
      'held',
      'running',
      'held',
    ]);
  });

  it("DFHOLD holds until EFHOLD, and leaves the operator's CYCLE STOP alone", () => {
    const panel = running('(DFHOLD) | G1 X10 F600 | (EFHOLD) | M0');
    panel.press('cycleStop');
    expect(panel.shows.state).toBe('held');
    expect(panel.control.runStart().conditions.ignoresFeedHold).toBe(true);
    panel.start();
    expect(panel.control.runStart().conditions.ignoresFeedHold).toBe(false);
  });

  it('all three end with the program', () => {
    const panel = controlWith('(DSTOP) | (ESBLK) | (DFHOLD) | M30');
    panel.start();
    expect(panel.control.runStart().conditions).toMatchObject({
      ignoresStop: false,
      joinsBlocks: false,
      ignoresFeedHold: false,
    });
  });
});
