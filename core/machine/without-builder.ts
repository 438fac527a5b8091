import type { Machine } from './machine';
import { SPINDLE_PARAMETERS } from './parameters';
import { M_BITS } from './tables';

const ANY_TOOL = 9999;

function mapValues<Key extends PropertyKey, Value>(
  record: Readonly<Partial<Record<Key, Value>>>,
  change: (value: Value) => Value,
): Record<Key, Value> {
  const entries = Object.entries(record as Record<string, Value>);
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value)])) as Record<
    Key,
    Value
  >;
}

/**
 * The machine without its builder's subroutines, its limits, its magazine or its tools' wear in
 * life: for when those are some other machine's business. Its axes and offsets stay.
 */
export function withoutBuilder({ parameters, tables }: Machine): Machine {
  const { most } = SPINDLE_PARAMETERS.maxSpeed1;
  return {
    parameters: {
      general: {
        ...parameters.general,
        toolCount: ANY_TOOL,
        toolOffsetCount: ANY_TOOL,
        pocketCount: 0,
        isMagazineRandom: 0,
        toolSubroutine: 0,
        homingSubroutine: 0,
      },
      axes: mapValues(parameters.axes, (axis) => ({ ...axis, lowerLimit: 0, upperLimit: 0 })),
      spindle: {
        ...parameters.spindle,
        maxSpeed1: most,
        maxSpeed2: most,
        maxSpeed3: most,
        maxSpeed4: most,
        changesGearItself: 1,
      },
    },
    tables: {
      ...tables,
      tools: mapValues(tables.tools, (tool) => ({ ...tool, nominalLife: 0 })),
      mFunctions: mapValues(tables.mFunctions, ({ bits }) => ({
        subroutine: 0,
        bits: bits & ~M_BITS.subroutineOnly,
      })),
    },
  };
}
