import { z } from 'zod';
import { UNITS } from '#core/geometry/units';
import { axisNameSchema } from '#core/machine/schemas';
import { MAX_PROGRAM_NUMBER } from '#core/program/library';
import { SELECTOR_POSITIONS } from '../selector';
import { PLC_REQUESTS } from './plc-requests';
import { request } from './request';
import { SETTING_REQUESTS } from './setting-requests';
import { CLOCK_RATES, SIMULATION_TYPES, SWITCHES } from './snapshot';

/** While a jog key is down, the panel repeats `holdJog` this often. Silence stops the axes. */
export const JOG_HOLD_INTERVAL_MS = 100;

export const MAX_BLOCK_LENGTH = 512;

export const programNumberSchema = z.int().min(0).max(MAX_PROGRAM_NUMBER);

const simulation = z.enum(SIMULATION_TYPES).optional();

/** A line of a program, and which of the times that the run comes to it. */
const blockChoice = z.strictObject({
  program: programNumberSchema,
  line: z.int().min(1),
  pass: z.int().min(1).max(9999),
});

export const controlRequestSchema = z.discriminatedUnion('type', [
  request('selectProgram', { number: programNumberSchema, simulation }),
  /** Resumes whatever is held, or else starts the selected program. */
  request('cycleStart', { simulation }),
  request('cycleStop', {}),
  request('reset', {}),
  /** SHIFT+RESET: as after switching off and on. */
  request('restart', {}),
  request('emergencyStop', { pressed: z.boolean() }),
  /** ESC on the error box. The run stays abandoned. */
  request('dismissAlarm', {}),
  /** Tells the control of a key, for programs that read the variable KEY. */
  request('noteKey', { code: z.int().min(0).max(0xffff) }),
  request('runBlock', { text: z.string().max(MAX_BLOCK_LENGTH) }),
  request('searchHome', {
    axes: z.union([z.literal('all'), z.array(axisNameSchema).min(1).max(9)]),
  }),
  /** The value is in the jog units. */
  request('preset', { axis: axisNameSchema, value: z.number().min(-99_999).max(99_999) }),

  /** The tool touches a face whose part coordinate, in the jog units, is the value. */
  request('calibrateTool', { value: z.number().min(-99_999).max(99_999) }),

  request('setFirstBlock', { line: z.int().min(1).nullable() }),
  request('setStopCondition', { block: blockChoice.nullable() }),
  /** Works out how things stand at a block, and leaves the run interrupted there. */
  request('searchBlock', {
    block: z.union([blockChoice, z.literal('interruption')]),
    carriesOutFunctions: z.boolean(),
  }),
  request('inspect', {}),
  /** With no groups of axes, all return in a safe order. */
  request('reposition', { groups: z.array(z.array(axisNameSchema).min(1).max(9)).max(9) }),
  request('runPendingFunctions', {}),
  /** Adds to the wear of an offset, in mm. */
  request('addWear', { offset: z.int().min(1).max(255), radius: z.number(), length: z.number() }),
  request('retractCycle', {}),
  request('skipCycle', {}),

  request('setSwitch', { name: z.enum(SWITCHES), on: z.boolean() }),
  request('turnSelector', { position: z.int().min(0).lt(SELECTOR_POSITIONS.length) }),
  request('spindleKey', {
    key: z.enum(['clockwise', 'anticlockwise', 'stop', 'faster', 'slower']),
  }),
  request('setClockRate', { rate: z.literal(CLOCK_RATES) }),

  /** As the selector stands, this jogs, makes one step, or picks the handwheel's axis. */
  request('pressJog', { axis: axisNameSchema, direction: z.literal([1, -1]) }),
  request('holdJog', {}),
  request('releaseJog', { axis: axisNameSchema }),
  request('rapidKey', { pressed: z.boolean() }),
  request('turnHandwheel', { clicks: z.int().min(-1000).max(1000) }),
  /** Ends all manual motion: on lost focus, a lost connection, or leaving JOG. */
  request('stopJog', {}),
  request('setJogUnits', { units: z.enum(UNITS) }),

  ...SETTING_REQUESTS,
  ...PLC_REQUESTS,
]);

export type ControlRequest = z.infer<typeof controlRequestSchema>;
