import type { AxisName } from '#core/geometry/axes';
import type { Units } from '#core/geometry/units';

/** One of the 8055's machine parameters that the simulation obeys. */
export interface ParameterDefinition {
  readonly number: number;
  readonly name: string;
  /** Lengths are kept in mm and feeds in mm/min; on a rotary axis both are in degrees. */
  readonly kind: 'length' | 'feed' | 'integer' | 'yesNo';
  readonly least: number;
  readonly most: number;
  readonly initial: number;
}

const MAX_LENGTH = 99_999.9999;
const YES_NO = { kind: 'yesNo', least: 0, most: 1 } as const;
const COORDINATE = { kind: 'length', least: -MAX_LENGTH, most: MAX_LENGTH } as const;
const DISTANCE = { kind: 'length', least: 0.0001, most: MAX_LENGTH } as const;
const FEED = { kind: 'feed', least: 1, most: 199_999.9999 } as const;
const upTo = (most: number, least = 0): Pick<ParameterDefinition, 'kind' | 'least' | 'most'> => ({
  kind: 'integer',
  least,
  most,
});

/** 1 to 9 connect the axes X to C. The higher values, for spindles and handwheels, change nothing. */
const connector = (number: number, initial: number): ParameterDefinition => ({
  number,
  name: `AXIS${number + 1}`,
  ...upTo(29),
  initial,
});

const SPEED = upTo(65_535, 1);

export const GENERAL_PARAMETERS = {
  connector1: connector(0, 1),
  connector2: connector(1, 2),
  connector3: connector(2, 3),
  connector4: connector(3, 0),
  connector5: connector(4, 0),
  connector6: connector(5, 0),
  connector7: connector(6, 0),
  connector8: connector(7, 0),
  startsInInches: { number: 8, name: 'INCHES', ...upTo(1), initial: 0 },
  startsInG01: { number: 9, name: 'IMOVE', ...upTo(1), initial: 0 },
  startsInG05: { number: 10, name: 'ICORNER', ...upTo(1), initial: 0 },
  startsInG18: { number: 11, name: 'IPLANE', ...upTo(1), initial: 0 },
  startsInG43: { number: 12, name: 'ILCOMP', ...upTo(1), initial: 0 },
  startsInG91: { number: 13, name: 'ISYSTEM', ...upTo(1), initial: 0 },
  startsInG95: { number: 14, name: 'IFEED', ...upTo(1), initial: 0 },
  overridesRapids: { number: 17, name: 'RAPIDOVR', ...YES_NO, initial: 0 },
  mostFeedOverride: { number: 18, name: 'MAXFOVR', ...upTo(255), initial: 120 },
  arcTolerance: { number: 20, name: 'CIRINERR', ...DISTANCE, initial: 0.01 },
  poleFollowsArcs: { number: 21, name: 'PORGMOVE', ...YES_NO, initial: 0 },
  toolCount: { number: 23, name: 'NTOOL', ...upTo(255, 1), initial: 100 },
  /** With no pockets there is no magazine, and every tool is at hand. */
  pocketCount: { number: 24, name: 'NPOCKET', ...upTo(255), initial: 100 },
  isMagazineRandom: { number: 25, name: 'RANDOMTC', ...YES_NO, initial: 0 },
  countsLifeInUses: { number: 26, name: 'TOOLMONI', ...upTo(1), initial: 0 },
  toolOffsetCount: { number: 27, name: 'NTOFFSET', ...upTo(255, 1), initial: 100 },
  changesToolOnM06: { number: 28, name: 'TOFFM06', ...YES_NO, initial: 0 },
  homingSubroutine: { number: 34, name: 'REFPSUB', ...upTo(9999), initial: 0 },
  toolSubroutine: { number: 60, name: 'TOOLSUB', ...upTo(9999), initial: 0 },
  isChangerCyclic: { number: 61, name: 'CYCATC', ...YES_NO, initial: 1 },
  compensationType: { number: 74, name: 'COMPTYPE', ...upTo(111), initial: 100 },
  cornerMode: { number: 175, name: 'COMPMODE', ...upTo(2), initial: 0 },
} as const satisfies Record<string, ParameterDefinition>;

export const AXIS_PARAMETERS = {
  /** 0 linear, 1 linear and positioning only, 2 rotary, 3 rotary and positioning only, 4 Hirth. */
  type: { number: 0, name: 'AXISTYPE', ...upTo(4), initial: 0 },
  /** With both limits at 0 the travel is unlimited. */
  upperLimit: { number: 5, name: 'LIMIT+', ...COORDINATE, initial: 0 },
  lowerLimit: { number: 6, name: 'LIMIT-', ...COORDINATE, initial: 0 },
  /** Milliseconds from rest to the rapid feed. */
  accelerationTime: { number: 18, name: 'ACCTIME', ...upTo(65_535), initial: 250 },
  inPositionZone: { number: 19, name: 'INPOSW', ...DISTANCE, initial: 0.01 },
  homingFeed: { number: 34, name: 'REFEED1', ...FEED, initial: 5000 },
  home: { number: 36, name: 'REFVALUE', ...COORDINATE, initial: 0 },
  rapidFeed: { number: 38, name: 'G00FEED', ...FEED, initial: 15_000 },
  maxFeed: { number: 42, name: 'MAXFEED', ...FEED, initial: 10_000 },
  jogFeed: { number: 43, name: 'JOGFEED', ...FEED, initial: 1000 },
  cornerZone: { number: 51, name: 'INPOSW2', ...DISTANCE, initial: 0.1 },
  rollsOver: { number: 55, name: 'ROLLOVER', ...YES_NO, initial: 1 },
} as const satisfies Record<string, ParameterDefinition>;

export const SPINDLE_PARAMETERS = {
  maxSpeed1: { number: 2, name: 'MAXGEAR1', ...SPEED, initial: 24_000 },
  maxSpeed2: { number: 3, name: 'MAXGEAR2', ...SPEED, initial: 24_000 },
  maxSpeed3: { number: 4, name: 'MAXGEAR3', ...SPEED, initial: 24_000 },
  maxSpeed4: { number: 5, name: 'MAXGEAR4', ...SPEED, initial: 24_000 },
  changesGearItself: { number: 6, name: 'AUTOGEAR', ...YES_NO, initial: 1 },
  leastOverride: { number: 10, name: 'MINSOVR', ...upTo(100), initial: 50 },
  mostOverride: { number: 11, name: 'MAXSOVR', ...upTo(255, 100), initial: 150 },
  overrideStep: { number: 12, name: 'SOVRSTEP', ...upTo(255, 1), initial: 5 },
} as const satisfies Record<string, ParameterDefinition>;

type ValuesOf<Definitions> = Readonly<Record<keyof Definitions, number>>;
export type GeneralParameters = ValuesOf<typeof GENERAL_PARAMETERS>;
export type AxisParameters = ValuesOf<typeof AXIS_PARAMETERS>;
export type SpindleParameters = ValuesOf<typeof SPINDLE_PARAMETERS>;

export interface MachineParameters {
  readonly general: GeneralParameters;
  /** Holds the axes that the machine has. */
  readonly axes: Readonly<Partial<Record<AxisName, AxisParameters>>>;
  readonly spindle: SpindleParameters;
}

/** A row of a parameter file, kept so that it can be written back as it came. */
export interface LoadedRow {
  readonly text: string;
  readonly units: Units;
  /** What the simulation held once the row was loaded. Null if it does not obey the parameter. */
  readonly held: number | null;
}

/** By the table's name, then by the parameter's number. */
export type LoadedParameters = Readonly<Record<string, Readonly<Record<number, LoadedRow>>>>;

export function initialValues<Key extends string>(
  definitions: Readonly<Record<Key, ParameterDefinition>>,
): Record<Key, number> {
  const entries = Object.entries<ParameterDefinition>(definitions);
  return Object.fromEntries(entries.map(([key, { initial }]) => [key, initial])) as Record<
    Key,
    number
  >;
}
