import { diagnose, type Dialect, type LoopBudget, type Surroundings } from '#core/dialects/dialect';
import { initialModes } from '#core/dialects/fagor/modes';
import { positionOf } from '#core/geometry/axes';
import { NOTHING_RETAINED } from '#core/machine/conditions';
import { axisParameters, type Machine } from '#core/machine/machine';
import { blankStatus, type PanelSettings, UNTOUCHED_PANEL } from '#core/machine/status';
import { TimeEstimate } from '#core/motion/estimate';
import { isMove, type Step } from '#core/path/actions';
import type { Diagnostic } from '#core/program/diagnostic';
import type { ProgramLibrary } from '#core/program/library';
import { ProgramMemory } from '#core/program/program-memory';
import type { ProgramText } from '#core/program/program-text';
import { Run } from './run';
import { type MachineState, SimulatedMachine } from './simulated-machine';
import type { Timekeeper } from './timetable';

/** How things stand when a run begins. A simulation changes none of it. */
export interface RunStart extends MachineState {
  readonly panel: PanelSettings;
}

export interface Simulation extends Pick<Surroundings, 'annotates' | 'nextPiece'> {
  readonly dialect: Dialect;
  readonly program: ProgramText;
  readonly start: RunStart;
  readonly programs: ProgramLibrary;
  /** Takes the place of the whole default budget for loops. */
  readonly maxJumps?: number;
  readonly timekeeper?: Timekeeper;
}

export interface Outcome {
  readonly blocks: number;
  readonly mFunctions: number;
  readonly seconds: number;
  /** Warnings and notes in the order met, each once, and last the error that ended the run. */
  readonly diagnostics: readonly Diagnostic[];
  /** As the run left it. */
  readonly machine: SimulatedMachine;
}

/** The limit on actions catches a loop with a long body in seconds as well. */
const DEFAULT_LOOPS: LoopBudget = { backwardJumps: 1_000_000, actions: 5_000_000 };

/** A machine just switched on, standing at its home position. */
export function coldStart(setup: Machine): RunStart {
  const position = positionOf((axis) => axisParameters(setup.parameters, axis).home);
  return {
    setup,
    conditions: initialModes(setup, NOTHING_RETAINED),
    position,
    programmed: position,
    status: blankStatus(),
    panel: UNTOUCHED_PANEL,
  };
}

/** Runs a program at full speed, passing its stops, and shows each step to `observe`. */
export function simulate(simulation: Simulation, observe: (step: Step) => void): Outcome {
  const { dialect, program, start, maxJumps, annotates, nextPiece, timekeeper } = simulation;
  const machine = new SimulatedMachine(start, new ProgramMemory(simulation.programs));
  const began = Date.now();
  const run = new Run(dialect, program, {
    machine,
    annotates,
    nextPiece,
    panel: () => start.panel,
    now: () => new Date(began + 1000 * machine.cycleSeconds),
    loops: maxJumps === undefined ? DEFAULT_LOOPS : { backwardJumps: maxJumps, actions: Infinity },
  });
  const time = new TimeEstimate(start.setup.parameters, {
    pass(seconds, move) {
      machine.pass(seconds, move);
      timekeeper?.pass(seconds, move);
    },
  });
  const found = new Map<string, Diagnostic>();
  for (let step = run.next(); step; step = run.next()) {
    timekeeper?.note(step);
    time.add(step);
    if (isMove(step)) machine.complete(step);
    else machine.carryOut(step);
    observe(step);
    if (step.kind === 'warning') {
      const diagnostic = run.diagnosticOf(step);
      found.set(`${diagnostic.file}:${diagnostic.line}:${diagnostic.code}`, diagnostic);
    }
  }
  time.settle();
  machine.stopEverything();
  const diagnostics = [...found.values(), ...(run.fault ? [run.fault] : [])];
  if (run.blocks === 0 && !run.fault) {
    const place = { program, line: 1, column: 1 };
    diagnostics.push(diagnose(dialect.errorNumber, 'warning', { name: 'no-blocks' }, place));
  }
  return {
    blocks: run.blocks,
    mFunctions: run.mFunctions,
    seconds: machine.cycleSeconds,
    diagnostics,
    machine,
  };
}
