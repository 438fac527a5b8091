import { AXIS_NAMES } from '#core/geometry/axes';
import { withoutBuilder } from '#core/machine/without-builder';
import { type Message, englishOf } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { isMove, type Step } from '#core/path/actions';
import { BlockRefusal } from '#core/program/block-refusal';
import type { Diagnostic } from '#core/program/diagnostic';
import { coldStart, type RunStart, simulate, type Simulation } from '#core/simulation/simulate';
import { toAscii } from '../ascii';
import { refusalAt } from './assumptions';
import { axesIn } from './placement';
import { Recap } from './recap';
import { Translator } from './translator';

/** A line of the program, and which arrival at it. Both count from 1. */
export interface Restart {
  readonly line: number;
  readonly pass: number;
}

export interface Translation {
  readonly assumptions: readonly Message[];
  /** The blocks that lead up to a restart. They are in the output too. */
  readonly preamble: readonly string[];
  /** What the operator must do by hand before a restart. */
  readonly chores: readonly Message[];
  readonly warnings: readonly Diagnostic[];
}

/** Whatever MDI may have left on would bend a path that is already worked out. */
const OPENING_BLOCK = 'G40 G80 G10';

const COMMENT_WIDTH = 76;
const MOST_WARNINGS = 50;

/** The sizes of tools matter only where a translation says so itself. */
const IDLE_WARNINGS = [
  'no-tool-offset',
  'tool-size-unknown',
  'builder-m-code',
  'cycle-spoils-p299',
];

/**
 * Writes a program's path as plain 8055 blocks, each with the line of the program that was under
 * way. It throws a `BlockRefusal` if that cannot be done, and what came before is then worthless.
 */
export function translate(
  simulation: Simulation,
  out: (block: string, line: number) => void,
  restart?: Restart,
): Translation {
  const start = neutral(simulation.start);
  const { parameters } = start.setup;
  const preamble: string[] = [];
  let phase: 'skipping' | 'preamble' | 'writing' = restart ? 'skipping' : 'writing';
  let [line, passes] = [0, 0];
  const translator = new Translator(parameters, start.position, (block) => {
    if (phase === 'preamble') preamble.push(block);
    if (phase !== 'skipping') out(block, line);
  });
  const recap = new Recap(translator, parameters);

  function leadUpTo({ source }: Step): void {
    translator.flush();
    phase = 'preamble';
    translator.writer.forgetModes();
    translator.writer.write(OPENING_BLOCK);
    recap.writePreamble(source);
    phase = 'writing';
  }

  function take(step: Step): void {
    const { source } = step;
    if (source.program.name === simulation.program.name && source.line !== line) {
      translator.flush();
      line = source.line;
      if (line === restart?.line && ++passes === restart.pass) leadUpTo(step);
    }
    translator.take(step);
    if (phase === 'skipping') recap.observe(step);
    else if (recap.lostAxes !== 0 && isMove(step)) {
      recap.lostAxes &= ~translator.placement.placed;
      const [axis] = step.pace.kind === 'rapid' ? [] : axesIn(recap.lostAxes);
      if (axis !== undefined) throw refusalAt(source, 'restartAdrift', { axis: AXIS_NAMES[axis] });
    }
  }

  translator.writer.write(OPENING_BLOCK);
  const { diagnostics } = simulate({ ...simulation, start, annotates: true }, take);
  translator.flush();
  const fault = diagnostics.find(({ severity }) => severity === 'error');
  if (fault) throw new BlockRefusal(fault);
  if (restart && passes < restart.pass) {
    const reason = passes === 0 ? 'neverReached' : 'tooFewPasses';
    throw new Refusal(`translation:restart.${reason}`, { ...restart, passes });
  }
  const warnings = diagnostics
    .filter(({ code }) => !IDLE_WARNINGS.includes(code))
    .slice(0, MOST_WARNINGS);
  return { assumptions: translator.assumptions.list(), preamble, chores: recap.chores, warnings };
}

/** The messages as comment lines, short enough for the control's screen. */
export function asComments(messages: readonly Message[]): string[] {
  const lines = new RegExp(String.raw`\S.{0,${COMMENT_WIDTH - 1}}(?=\s|$)|\S+`, 'g');
  return messages.flatMap((message) =>
    Array.from(toAscii(englishOf(message)).matchAll(lines), ([part], index) =>
      index === 0 ? `; ${part}` : `;   ${part}`,
    ),
  );
}

/** Just switched on, with no tool and no offset chosen: those are for the program to choose. */
function neutral({ setup, status, panel }: RunStart): RunStart {
  const cold = coldStart(withoutBuilder(setup));
  return {
    ...cold,
    status: { ...cold.status, parameters: status.parameters },
    panel: { ...cold.panel, skipSwitches: panel.skipSwitches },
  };
}
