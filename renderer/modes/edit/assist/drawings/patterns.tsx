import type { ReactNode } from 'react';
import { frame, grid } from '#core/cycles/patterns';
import styles from './Drawing.module.css';
import {
  Angle,
  arcPath,
  type At,
  between,
  Callout,
  Circle,
  Dimension,
  Line,
  Mark,
  polar,
  Shape,
} from './pen';

const SKIP_FIELDS = 'P Q R S T U V';

interface PointsProps {
  readonly points: readonly At[];
  /** The number of the point that is shown as skipped, and where its label stands. */
  readonly skip?: readonly [number, At];
}

/** Numbered in the order of machining. The first is filled, as the cycle has machined it already. */
function Points({ points, skip }: PointsProps): ReactNode {
  const skipped = skip && points[skip[0] - 1];
  return (
    <>
      {skipped && <Callout of={SKIP_FIELDS} label="P…V" at={skip[1]} to={skipped} />}
      {points.map((point, index) => (
        <g
          key={index}
          className={styles.point}
          data-first={index === 0}
          data-skipped={point === skipped}
        >
          <Circle at={point} radius={8} />
          <text x={point[0]} y={point[1]}>
            {index + 1}
          </text>
        </g>
      ))}
    </>
  );
}

export function LinePattern(): ReactNode {
  const [first, angle]: [At, number] = [[46, 186], 22];
  const at = (index: number): At => polar(first, index * 66, angle);
  const points = [0, 1, 2, 3, 4].map(at);
  return (
    <>
      <Line through={points} as="rapid" />
      <Angle of="A" centre={first} radius={104} from={0} to={angle} />
      <Dimension of="X" from={first} to={at(4)} offset={58} />
      <Dimension of="I" from={at(1)} to={at(2)} offset={28} />
      <Callout of="K" label="K=5" at={[316, 116]} to={at(4)} />
      <Points points={points} skip={[4, [256, 156]]} />
    </>
  );
}

function Rows({ order }: { order: typeof frame }): ReactNode {
  const [first, along, across]: [At, number, number] = [[74, 194], 12, 78];
  const at = (column: number, row: number): At =>
    polar(polar(first, column * 62, along), row * 54, across);
  const cells = order({ step: { x: 1, y: 0 }, count: 4 }, { step: { x: 0, y: 1 }, count: 3 });
  const points = Array.from(cells, ({ x, y }) => at(x, y));
  return (
    <>
      <Line through={points} as="rapid" />
      <Angle of="A" centre={first} radius={104} from={0} to={along} />
      <Angle of="B" centre={first} radius={26} from={along} to={across} />
      <Dimension of="X" from={at(0, 2)} to={at(3, 2)} offset={39} />
      <Dimension of="I" from={at(0, 2)} to={at(1, 2)} offset={20} />
      <Dimension of="Y" from={first} to={at(0, 2)} offset={48} />
      <Dimension of="J" from={first} to={at(0, 1)} offset={24} />
      <Callout of="K" label="K=4" at={[280, 186]} to={at(3, 0)} />
      <Callout of="D" label="D=3" at={[318, 40]} to={at(3, 2)} />
      <Points points={points} skip={[5, [310, 116]]} />
    </>
  );
}

export const FramePattern = (): ReactNode => <Rows order={frame} />;
export const GridPattern = (): ReactNode => <Rows order={grid} />;

const CENTRE: At = [184, 104];
const RADIUS = 84;
const FIRST_ANGLE = 232;
const onRing = (turn: number, radius = RADIUS): At => polar(CENTRE, radius, FIRST_ANGLE + turn);

/** The circle, its centre as seen from the first point, and the ways to the second. */
function Ring({ step, children }: { step: number; children: ReactNode }): ReactNode {
  const [x, y] = onRing(0);
  return (
    <>
      <Circle at={CENTRE} radius={RADIUS} as="axis" />
      <Shape d={`M${CENTRE.join()}m-6 0h12m-6 -6v12`} />
      <Dimension of="X" from={[x, y]} to={[CENTRE[0], y]} offset={-52}>
        <Line through={[CENTRE, [CENTRE[0], y]]} as="guide" />
      </Dimension>
      <Dimension of="Y" from={[x, y]} to={[x, CENTRE[1]]} offset={78}>
        <Line through={[CENTRE, [x, CENTRE[1]]]} as="guide" />
      </Dimension>
      <Mark of="C F">
        <Line through={[onRing(0), onRing(step)]} as="rapid" />
        <Shape d={arcPath(CENTRE, RADIUS, FIRST_ANGLE, FIRST_ANGLE + step)} as="feed" />
      </Mark>
      <Mark of="C" at={onRing(step - 36, RADIUS + 13)} />
      <Mark of="F" at={onRing(step - 15, RADIUS + 13)} />
      {children}
    </>
  );
}

function Round({ count, children }: { count: number; children?: ReactNode }): ReactNode {
  const step = 60;
  const points = Array.from({ length: count }, (_, index) => onRing(index * step));
  const last = (count - 1) * step;
  return (
    <Ring step={step}>
      <Angle
        of="I"
        centre={CENTRE}
        radius={56}
        from={FIRST_ANGLE + step}
        to={FIRST_ANGLE + 2 * step}
      >
        {[1, 2].map((index) => (
          <Line key={index} through={[CENTRE, onRing(index * step)]} as="guide" />
        ))}
      </Angle>
      {children}
      <Callout
        of="K"
        label={`K=${count}`}
        at={onRing(last + (count === 6 ? -20 : 24), RADIUS + 30)}
        to={onRing(last)}
      />
      <Points points={points} skip={[4, onRing(3 * step - 18, RADIUS + 42)]} />
    </Ring>
  );
}

export const CirclePattern = (): ReactNode => <Round count={6} />;

export function ArcPattern(): ReactNode {
  return (
    <Round count={5}>
      <Angle
        of="B"
        centre={CENTRE}
        radius={28}
        from={FIRST_ANGLE}
        to={FIRST_ANGLE + 240}
        at={onRing(170, 41)}
      >
        <Line through={[onRing(0), CENTRE, onRing(240)]} as="guide" />
      </Angle>
    </Round>
  );
}

export function ChordPattern(): ReactNode {
  const step = 130;
  const [from, to] = [onRing(0), onRing(step)];
  return (
    <Ring step={step}>
      <Angle
        of="A"
        centre={CENTRE}
        radius={22}
        from={0}
        to={FIRST_ANGLE + step / 2}
        at={polar(CENTRE, 35, 100)}
      >
        <Line through={[CENTRE, onRing(step / 2, RADIUS + 8)]} as="axis" />
      </Angle>
      <Dimension
        of="I"
        from={from}
        to={to}
        offset={-16}
        at={polar(between(from, to, 0.7), 16, FIRST_ANGLE + step / 2)}
      />
      <Points points={[from, to]} />
    </Ring>
  );
}
