import { codeName } from '#core/dialects/fagor/syntax/words';
import { AXIS_NAMES } from '#core/geometry/axes';
import { type EventDetail, isMove } from '#core/path/actions';
import type { Source } from '#core/path/moves';
import { programNumberIn } from '#core/program/library';
import type { ProgramText } from '#core/program/program-text';
import type { ControlParts } from './parts';
import type {
  CallReadout,
  ChosenBlock,
  ControlSnapshot,
  InterruptionReadout,
} from './protocol/snapshot';
import type { ProgramJob } from './run/program-job';
import type { Arrival } from './run/tracker';
import { displacedAxes } from './run/way-back';

const LINE_BLOCKS_SHOWN = 17;

/** The level of local parameters that the control's own cycles use. */
const CYCLE_LEVEL = 6;

const SPINDLE_CODES = { clockwise: 3, anticlockwise: 4, stopped: 5 };

type RunReading = Pick<
  ControlSnapshot,
  | 'waitingFor'
  | 'awaited'
  | 'block'
  | 'lineBlocks'
  | 'moveFraction'
  | 'calls'
  | 'simulation'
  | 'firstLine'
  | 'stopCondition'
  | 'interruptedAt'
  | 'interruption'
>;

/** Where the program under way has got to, and what it is waiting for. */
export function readRun(parts: ControlParts): RunReading {
  const { jobs, panel } = parts;
  const { program } = jobs;
  const step = program?.execution?.step;
  const isStanding =
    jobs.state === 'running' && !(jobs.execution?.step && isMove(jobs.execution.step));
  const awaited = isStanding ? jobs.shownMachine.polling.awaited : [];
  return {
    waitingFor: awaited.length > 0 ? 'plc' : waitingFor(parts),
    awaited,
    block: program ? currentBlock(program) : null,
    lineBlocks: program?.subject.isRepeatable === false ? lineBlocks(program) : null,
    moveFraction: program?.execution?.fraction ?? 0,
    calls: step ? callsOf(step.source) : [],
    simulation: program?.options.simulation ?? null,
    firstLine: panel.firstLine,
    stopCondition: chosenBlock(panel.stopCondition),
    interruptedAt: program ? null : chosenBlock(panel.interruptedAt),
    interruption: readInterruption(parts),
  };
}

function chosenBlock(arrival: Arrival | null): ChosenBlock | null {
  const program = programNumberIn(arrival?.file ?? '');
  return arrival && program !== undefined
    ? { program, line: arrival.line, pass: arrival.pass }
    : null;
}

/** Between blocks this is the one that CYCLE START will run, and after an error the faulty one. */
function currentBlock({
  execution,
  interruption,
  search,
  subject,
}: ProgramJob): ControlSnapshot['block'] {
  const source = (interruption?.standing.execution ?? execution)?.step?.source;
  const place = source
    ? { ...source, file: source.program.name }
    : (subject.run.fault ?? search?.tracker.waypoint);
  const program = programNumberIn(place?.file ?? '');
  return place && program !== undefined
    ? { program, line: place.line, label: source?.label ?? null }
    : null;
}

function textAt(program: ProgramText, line: number): string {
  return program.line(line - program.firstLine + 1);
}

function lineBlocks({ execution }: ProgramJob): ControlSnapshot['lineBlocks'] {
  const sources = execution?.sourcesAhead.filter(({ program }) => program.isPiece) ?? [];
  return [...new Map(sources.map(({ line, program }) => [line, program]))]
    .slice(0, LINE_BLOCKS_SHOWN)
    .map(([line, program]) => ({ line, text: textAt(program, line) }));
}

function callsOf(source: Source): CallReadout[] {
  const { call, cycle } = source;
  const own = cycle
    ? [
        {
          text: cycle.name,
          program: null,
          passesLeft: 1,
          parameterLevel: CYCLE_LEVEL,
          isModal: true,
        },
      ]
    : [];
  if (!call) return own;
  const { caller, ...counts } = call;
  const text = textAt(caller.program, caller.line).trim();
  return [
    ...callsOf(caller),
    { ...counts, text, program: programNumberIn(source.program.name) ?? null },
    ...own,
  ];
}

function readInterruption({ jobs, machine }: ControlParts): InterruptionReadout | null {
  const interruption = jobs.program?.interruption;
  if (!interruption) return null;
  const { homeward, isWorking, trouble = null, skipsCycle } = interruption;
  const { point, changesTool, functions } = homeward;
  const { plane, tool, toolOffset } = point.conditions;
  return {
    displaced: displacedAxes(machine, point).map((axis) => AXIS_NAMES[axis]),
    plane: [AXIS_NAMES[plane.abscissa], AXIS_NAMES[plane.ordinate]],
    pending: [...(changesTool ? [`T${tool} D${toolOffset}`] : []), ...functions.map(wordsFor)],
    isWorking,
    trouble,
    skipsCycle,
  };
}

function wordsFor(detail: EventDetail): string {
  if (detail.kind !== 'spindle') return detail.kind === 'coolant' && detail.isOn ? 'M08' : 'M09';
  const { speed, angle, direction = 'stopped' } = detail.change;
  if (detail.spindle === 'live')
    return `M45 S${direction === 'anticlockwise' ? '-' : ''}${speed ?? ''}`;
  const turning =
    typeof angle === 'number' ? `M19 S${angle}` : codeName('M', SPINDLE_CODES[direction]);
  return [detail.spindle === 'second' && 'G28', speed && `S${speed}`, turning]
    .filter(Boolean)
    .join(' ');
}

function waitingFor({ jobs, panel }: ControlParts): ControlSnapshot['waitingFor'] {
  const step = jobs.execution?.step;
  if (jobs.state !== 'running') return null;
  if (jobs.program?.search) return 'search';
  if (!step) return jobs.execution?.isWaiting ? 'serialLine' : null;
  if (step.kind === 'dwell') return 'dwell';
  if (!isMove(step) || jobs.overrides(step.pace) > 0) return null;
  return panel.feedOverride === 0 && !step.pace.override ? 'feedOverride' : 'spindle';
}
