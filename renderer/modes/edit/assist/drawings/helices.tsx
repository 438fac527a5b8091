import type { ReactNode } from 'react';
import {
  Angle,
  arcPath,
  Arrow,
  type At,
  Callout,
  Circle,
  Dimension,
  Mark,
  polar,
  Shape,
} from './pen';
import { BASE, BOTTOM, hollowed, LEFT, REFERENCE, Section, SURFACE } from './Section';

const TURNS = 4;
const PITCH = (BOTTOM - SURFACE) / TURNS;

/** A helix from the side. */
function helix(centre: number, radius: number): string {
  const points = Array.from({ length: TURNS * 24 + 1 }, (_, step) => {
    const [x, y] = polar([0, 0], radius, step * 15);
    return [centre + x, SURFACE + (step * PITCH) / 24 - y / 7];
  });
  return `M${points.join(' ')}`;
}

export function BoreMilling(): ReactNode {
  const [centre, right] = [170, 334];
  return (
    <Section centre={centre} right={right} part={hollowed(right, centre, 70)} exit={centre + 14}>
      <Mark of="F" at={[centre - 56, SURFACE - 1]}>
        <Shape d={helix(centre, 54)} as="feed" />
      </Mark>
      <Arrow from={[centre + 14, BOTTOM]} to={[centre + 14, REFERENCE]} as="rapid" />
      <Dimension of="D" from={[272, REFERENCE]} to={[272, SURFACE]} at={[286, 95]} />
      <Dimension
        of="B"
        from={[centre + 54, SURFACE + PITCH]}
        to={[centre + 54, SURFACE + 2 * PITCH]}
        offset={48}
        at={[286, SURFACE + 1.5 * PITCH]}
      />
      <Dimension of="K" from={[centre - 30, BOTTOM + 11]} to={[centre + 30, BOTTOM + 11]}>
        <Shape d={`M${centre - 30} ${SURFACE}V${BASE}m60 0V${SURFACE}`} as="plane" />
      </Dimension>
      <Dimension of="J" from={[centre - 70, BOTTOM]} to={[centre + 70, BOTTOM]} offset={-31} />
    </Section>
  );
}

const [CENTRE, RIGHT] = [104, 172];
const PLAN: At = [262, 72];

/** A threaded wall from the surface down, or back up. `out` is the way from crest to root. */
function teeth(out: number, way: 1 | -1): string {
  return `l${out} ${(way * PITCH) / 2}l${-out} ${(way * PITCH) / 2}`.repeat(TURNS);
}

function Thread({ isInside }: { isInside: boolean }): ReactNode {
  const part = isInside
    ? `M${LEFT} ${SURFACE}H${CENTRE - 38}${teeth(-10, 1)}h76${teeth(10, -1)}H${RIGHT}V${BASE}H${LEFT}Z`
    : `M${CENTRE - 36} ${SURFACE}${teeth(10, 1)}H${LEFT}V${BASE}H${RIGHT}V${BOTTOM}H${CENTRE + 36}${teeth(-10, -1)}Z`;
  const nominal = isInside ? 48 : 36;
  const edge = isInside ? CENTRE + 48 : CENTRE + 36;
  const first = SURFACE + (isInside ? 1.5 : 1) * PITCH;
  return (
    <>
      <Section centre={CENTRE} right={RIGHT} part={part} exit={CENTRE + 14}>
        <Mark of="F" at={isInside ? [CENTRE - 14, SURFACE - 9] : [44, 160]}>
          <Shape d={helix(CENTRE, isInside ? 28 : 47)} as="feed" />
        </Mark>
        <Dimension of="D" from={[52, REFERENCE]} to={[52, SURFACE]} at={[65, 95]} />
        <Dimension
          of="B"
          from={[edge, first]}
          to={[edge, first + PITCH]}
          offset={178 - edge}
          at={[190, first + PITCH / 2]}
        />
        <Dimension
          of="J"
          from={[CENTRE - nominal, BOTTOM - 11]}
          to={[CENTRE + nominal, BOTTOM - 11]}
          offset={-22}
        />
      </Section>
      <ThreadPlan isInside={isInside} />
      <ThreadProfile />
    </>
  );
}

/** Where the tool swings in, from above. */
function ThreadPlan({ isInside }: { isInside: boolean }): ReactNode {
  const [crest, clear] = isInside ? [46, 22] : [28, 52];
  const entry = 50;
  const swing = polar(PLAN, (crest + clear) / 2, entry);
  return (
    <>
      <Circle at={PLAN} radius={isInside ? 56 : crest} as="part" />
      {isInside && <Circle at={PLAN} radius={crest} as="cavity" />}
      <Shape d={arcPath(PLAN, crest, entry, entry + 300)} as="feed" />
      <Shape
        d={
          isInside ? arcPath(swing, 12, entry - 180, entry) : arcPath(swing, 12, entry, entry - 180)
        }
        as="feed"
      />
      <Angle
        of="Q"
        centre={PLAN}
        radius={isInside ? 62 : 58}
        from={0}
        to={entry}
        at={polar(PLAN, 72, 25)}
      />
      <Dimension
        of="E"
        from={polar(PLAN, clear, 180)}
        to={polar(PLAN, crest, 180)}
        at={[PLAN[0] - (crest + clear) / 2, PLAN[1] - 13]}
      >
        <Circle at={PLAN} radius={clear} as="plane" />
      </Dimension>
    </>
  );
}

/** One groove, enlarged, with the passes that deepen it and the cutter's teeth. */
function ThreadProfile(): ReactNode {
  const [crest, root, middle] = [256, 316, 186];
  const pass = (tip: number): string => {
    const half = ((tip - crest) * 26) / (root - crest);
    return `M${crest} ${middle - half}L${tip} ${middle}L${crest} ${middle + half}`;
  };
  return (
    <>
      <Shape d={`M${crest} 152v8L${root} ${middle}L${crest} 212v8H334V152Z`} as="part" />
      <Shape d={pass(280) + pass(302)} as="feed" />
      <Shape d="M212 158h14v4l16 8l-16 8l16 8l-16 8l16 8l-16 8v4h-14z" as="tool" />
      <Callout of="C" at={[219, 226]} to={[234, 202]} />
      <Dimension of="K" from={[crest, middle]} to={[root, middle]} offset={-44} />
      <Dimension of="A" from={[280, middle]} to={[302, middle]} offset={42} at={[268, 143]} />
      <Dimension of="L" from={[302, middle]} to={[root, middle]} offset={22} at={[326, 175]} />
    </>
  );
}

export const InsideThread = (): ReactNode => <Thread isInside />;
export const OutsideThread = (): ReactNode => <Thread isInside={false} />;
