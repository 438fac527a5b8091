import type { ReactNode } from 'react';
import { Arrow, type At, Callout, Circle, Dimension, Head, Line, Mark, Shape } from './pen';
import { BOTTOM, hollowed, REFERENCE, Section, SURFACE } from './Section';

const [CENTRE, RIGHT] = [104, 164];
const [X, Y] = [256, 124];
const PLAN: At = [X, Y];

function PocketSection(): ReactNode {
  const step = (BOTTOM - SURFACE) / 3;
  return (
    <Section centre={CENTRE} right={RIGHT} part={hollowed(RIGHT, CENTRE, 44)} exit={CENTRE + 14}>
      {[1, 2, 3].map((level) => {
        const y = SURFACE + level * step - 2;
        return (
          <Line
            key={y}
            through={[
              [CENTRE - 40, y],
              [CENTRE + 40, y],
            ]}
            as="feed"
          />
        );
      })}
      <Mark of="V" at={[CENTRE - 13, SURFACE + 14]}>
        <Arrow from={[CENTRE, REFERENCE]} to={[CENTRE, BOTTOM - 2]} as="feed" />
      </Mark>
      <Arrow from={[CENTRE + 14, BOTTOM - 2]} to={[CENTRE + 14, REFERENCE]} as="rapid" />
      <Dimension of="D" from={[54, REFERENCE]} to={[54, SURFACE]} at={[67, 95]} />
      <Dimension
        of="B"
        from={[72, SURFACE + step - 2]}
        to={[72, SURFACE + 2 * step - 2]}
        at={[85, 151]}
      />
    </Section>
  );
}

/** The passes of a pocket from above. `outline` draws one at a distance from the wall. */
function Passes({ outline, top }: { outline: (inset: number) => string; top: number }): ReactNode {
  const right = X + 68;
  return (
    <>
      <Shape d={outline(-9)} as="part" />
      <Shape d={outline(0)} as="cavity" />
      <Mark of="F" at={[X - 25, Y + 14]}>
        <Shape d={outline(20) + outline(38)} as="feed" />
      </Mark>
      <Callout of="H" at={[X - 52, top - 24]} to={[X - 10, top + 5]}>
        <Shape d={outline(4.5)} as="feed" />
        <Head at={[X + 4, top + 4.5]} angle={0} />
      </Callout>
      <Dimension of="C" from={[X + 8, top + 20]} to={[X + 8, top + 38]} at={[X + 25, top + 31]} />
      <Dimension of="L" from={[right - 10, Y]} to={[right, Y]} at={[right - 28, Y]}>
        <Shape d={outline(10)} as="plane" />
      </Dimension>
      <Shape d={`M${X - 5} ${Y}h10m-5 -5v10`} />
    </>
  );
}

export function RectangularPocket(): ReactNode {
  const outline = (inset: number): string => {
    const [w, h] = [68 - inset, 56 - inset];
    return `M${X - w} ${Y - h}H${X + w}V${Y + h}H${X - w}Z`;
  };
  return (
    <>
      <PocketSection />
      <Passes outline={outline} top={Y - 56} />
      <Dimension of="J" from={PLAN} to={[X + 68, Y]} offset={-82} />
      <Dimension of="K" from={PLAN} to={[X, Y + 56]} at={[X + 12, Y + 27]} />
    </>
  );
}

export function RoundPocket(): ReactNode {
  const outline = (inset: number): string => {
    const r = 68 - inset;
    return `M${X - r} ${Y}a${r} ${r} 0 0 1 ${2 * r} 0a${r} ${r} 0 0 1 ${-2 * r} 0`;
  };
  return (
    <>
      <PocketSection />
      <Passes outline={outline} top={Y - 68} />
      <Circle at={PLAN} radius={12} as="feed" />
      <Dimension of="J" from={PLAN} to={[X + 68, Y]} offset={-92} />
    </>
  );
}
