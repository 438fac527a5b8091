import { wrapDegrees } from '#core/geometry/units';
import type { SpindleState } from '#core/machine/spindles';
import { actualSpeed, drivenAs } from '../functions/spindle-speed';
import type { MainSpindle } from '../modes';
import {
  type Access,
  ALWAYS_ZERO,
  each,
  perAxis,
  unitOf,
  type Variables,
  waiting,
  wholeWithin,
} from './variable';

export const FEED_VARIABLES: Variables = {
  // Reading these waits for the axes, which are then at rest.
  ...each('FREAL RIP', { ...ALWAYS_ZERO, waits: true }),
  FTEO: perAxis({ ...ALWAYS_ZERO, waits: true }),
  FEED: { read: resultingFeed },
  PRGF: { read: (access) => access.modes.feedPerMinute / unitOf(access) },
  ...each('FPREV PRGFPR', { read: (access) => access.modes.feedPerRevolution / unitOf(access) }),
  PRGFIN: { read: ({ modes }) => modes.inverseTime },
  FRO: {
    read: ({ state, modes }) => modes.feedOverride || state.surroundings.panel().feedOverride,
  },
  CNCFRO: { read: ({ state }) => state.surroundings.panel().feedOverride },
  PRGFRO: {
    read: ({ modes }) => modes.feedOverride,
    write(access, value) {
      const { state } = access;
      state.set(
        'feedOverride',
        wholeWithin(access, value, 0, state.machine.parameters.general.mostFeedOverride),
      );
    },
  },
  ...each('DNCF PLCF DNCFPR PLCFPR DNCFRO PLCFRO PLCCFR', ALWAYS_ZERO),
};

/** Under G32 it is what the last move came to. */
function resultingFeed(access: Access): number {
  const { modes, state } = access;
  const last = state.lastMove?.pace.feed ?? 0;
  return (
    (modes.feedMode === 32 && Number.isFinite(last) ? last : modes.feedPerMinute) / unitOf(access)
  );
}

/** The two spindles have the same variables, under names that follow no one rule. */
const NAMES = {
  main: {
    actual: 'SREAL FTEOS',
    speed: 'SPEED PRGS',
    override: 'SSO',
    panelOverride: 'CNCSSO',
    programOverride: 'PRGSSO',
    limit: 'SLIMIT PRGSL MDISL',
    angle: 'POSS TPOSS',
    angleInTenThousandths: 'RPOSS',
    wrappedAngle: 'RTPOSS',
    orderedAngle: 'PRGSP',
    unset: 'DNCS PLCS DNCSSO PLCSSO DNCSL PLCSL FLWES SYNCER',
  },
  second: {
    actual: 'SSREAL SFTEOS',
    speed: 'SSPEED SPRGS',
    override: 'SSSO',
    panelOverride: 'SCNCSO',
    programOverride: 'SPRGSO',
    limit: 'SSLIMI SPRGSL',
    angle: 'SPOSS STPOSS',
    angleInTenThousandths: 'SRPOSS',
    wrappedAngle: 'SRTPOS',
    orderedAngle: 'SPRGSP',
    unset: 'SDNCS SPLCS SDNCSO SPLCSO SDNCSL SPLCSL SFLWES',
  },
} as const;

export const SPINDLE_VARIABLES: Variables = {
  ...spindleVariables('main'),
  ...spindleVariables('second'),
  ASPROG: { read: ({ state }) => state.liveToolSpeed },
};

function spindleVariables(spindle: MainSpindle): Variables {
  const names = NAMES[spindle];
  const stateOf = ({ modes, state }: Access): SpindleState =>
    drivenAs(modes, state.spindles, spindle);
  const angle = (access: Access): number => stateOf(access).angle ?? 0;
  const panelOverride = ({ state }: Access): number => state.surroundings.panel().spindleOverride;
  return {
    ...each(
      names.actual,
      waiting((access) =>
        actualSpeed(
          access.state.machine,
          access.modes,
          access.state.spindles,
          spindle,
          panelOverride(access),
        ),
      ),
    ),
    ...each(names.speed, { read: ({ state }) => state.spindles[spindle].speed }),
    [names.override]: {
      read: (access) => access.modes.spindleOverrides[spindle] || panelOverride(access),
    },
    [names.panelOverride]: { read: panelOverride },
    [names.programOverride]: {
      read: ({ modes }) => modes.spindleOverrides[spindle],
      write(access, value) {
        const { state, modes } = access;
        const percent = wholeWithin(
          access,
          value,
          0,
          state.machine.parameters.spindle.mostOverride,
        );
        state.set('spindleOverrides', { ...modes.spindleOverrides, [spindle]: percent });
      },
    },
    ...each(names.limit, { read: ({ modes }) => modes.speedLimits[spindle] }),
    ...each(names.angle, waiting(angle)),
    [names.angleInTenThousandths]: waiting((access) => Math.round((angle(access) % 360) * 10_000)),
    [names.wrappedAngle]: waiting((access) => wrapDegrees(angle(access))),
    [names.orderedAngle]: { read: ({ state }) => state.spindles[spindle].angle ?? 0 },
    ...each(names.unset, ALWAYS_ZERO),
  };
}
