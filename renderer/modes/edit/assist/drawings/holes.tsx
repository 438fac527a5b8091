import { Fragment, type ReactNode } from 'react';
import { Angle, Arrow, Callout, Circle, Dimension, Line, Mark, Shape } from './pen';
import { BOTTOM, hollowed, REFERENCE, Section, SURFACE } from './Section';

// Strokes that really lie on the hole's axis are drawn side by side.

const RIGHT = 334;
const CENTRE = 170;

function Dwell({ x }: { x: number }): ReactNode {
  return (
    <Mark of="K" at={[x + 17, BOTTOM + 11]}>
      <Circle at={[x, BOTTOM]} radius={5} />
    </Mark>
  );
}

function Plunge({ x = CENTRE, to = BOTTOM }: { x?: number; to?: number }): ReactNode {
  return (
    <Mark of="F" at={[x - 13, SURFACE + 13]}>
      <Arrow from={[x, REFERENCE]} to={[x, to]} as="feed" />
    </Mark>
  );
}

function Hole({ out, isDrill }: { out: 'rapid' | 'feed'; isDrill: boolean }): ReactNode {
  const exit = CENTRE + 15;
  const part = hollowed(RIGHT, CENTRE, 30, isDrill ? 14 : 0);
  return (
    <Section centre={CENTRE} right={RIGHT} part={part} exit={exit} isDrill={isDrill}>
      <Plunge />
      <Arrow from={[exit, BOTTOM - 9]} to={[exit, REFERENCE]} as={out} />
      <Dwell x={CENTRE} />
    </Section>
  );
}

export const Drilling = (): ReactNode => <Hole out="rapid" isDrill />;
export const Reaming = (): ReactNode => <Hole out="feed" isDrill={false} />;

interface Peck {
  readonly depth: number;
  /** Where the tool goes back to afterwards. */
  readonly back: number;
}

interface PecksProps {
  readonly pecks: readonly Peck[];
  readonly left: number;
  readonly pitch: number;
  /** How far above the last peck the feed begins again. A tap never goes at rapid. */
  readonly gap?: number;
}

function Pecks({ pecks, left, pitch, gap }: PecksProps): ReactNode {
  const fast = gap === undefined ? 'feed' : 'rapid';
  return pecks.map(({ depth, back }, index) => {
    const last = pecks[index - 1];
    const x = left + index * pitch;
    const out = x + pitch / 2;
    const resume = last && (gap === undefined ? last.back : last.depth - gap);
    return (
      <Fragment key={depth}>
        {last && resume ? (
          <>
            <Shape d={`M${x - pitch / 2} ${last.back}H${x}V${resume}`} as={fast} />
            <Arrow from={[x, resume]} to={[x, depth]} as="feed" />
          </>
        ) : (
          <Plunge x={x} to={depth} />
        )}
        <Shape d={`M${x} ${depth}H${out}`} as={fast} />
        <Arrow from={[out, depth]} to={[out, back]} as={fast} />
      </Fragment>
    );
  });
}

export function EvenPecks(): ReactNode {
  const step = (BOTTOM - REFERENCE) / 3;
  const pecks = [1, 2, 3].map((count) => ({ depth: REFERENCE + count * step, back: REFERENCE }));
  return (
    <Section
      centre={CENTRE}
      right={RIGHT}
      part={hollowed(RIGHT, CENTRE, 62)}
      exit={212}
      isDrill
      namesBottom={false}
    >
      <Pecks pecks={pecks} left={137} pitch={30} gap={7} />
      {pecks.map(({ depth }, index) => (
        <Fragment key={depth}>
          <Dimension
            of="I"
            from={[232, depth - step]}
            to={[232, depth]}
            offset={26}
            at={[272, depth - step / 2]}
          />
          <Mark of="J" at={[305, depth - step / 2]} label={index === 2 ? 'J' : `${index + 1}`} />
        </Fragment>
      ))}
    </Section>
  );
}

export function ShrinkingPecks(): ReactNode {
  const pecks = [
    { depth: 144, back: 122 },
    { depth: 170, back: REFERENCE },
    { depth: 187, back: 165 },
    { depth: BOTTOM, back: REFERENCE },
  ];
  return (
    <Section centre={CENTRE} right={RIGHT} part={hollowed(RIGHT, CENTRE, 78)} exit={239} isDrill>
      <Pecks pecks={pecks} left={120} pitch={34} gap={9} />
      <Dimension of="D" from={[280, REFERENCE]} to={[280, SURFACE]} at={[294, 95]} />
      <Dimension of="B" from={[248, SURFACE]} to={[248, 144]} offset={32} at={[294, 125]} />
      <Dimension of="R" from={[248, 144]} to={[248, 170]} offset={32} at={[302, 157]} label="B×R" />
      <Dimension of="L" from={[248, 187]} to={[248, BOTTOM]} offset={32} at={[294, 193]} />
      <Dimension of="H" from={[137, 122]} to={[137, 144]} offset={-62} at={[62, 133]} />
      <Dimension of="C" from={[188, 161]} to={[188, 170]} offset={-113} at={[62, 166]} />
      <Callout of="J" at={[146, 68]} to={[171, 94]} />
      <Dwell x={222} />
    </Section>
  );
}

export function Tapping(): ReactNode {
  const pecks = [
    { depth: 146, back: 122 },
    { depth: BOTTOM, back: REFERENCE },
  ];
  const flank = (x: number, out: number): string =>
    `M${x} ${SURFACE}${`l${out} 4.7l${-out} 4.7`.repeat(10)}`;
  return (
    <Section centre={CENTRE} right={RIGHT} part={hollowed(RIGHT, CENTRE, 44)} exit={199}>
      <Shape d={flank(CENTRE - 44, -7) + flank(CENTRE + 44, 7)} as="cavity" />
      <Pecks pecks={pecks} left={154} pitch={30} />
      <Dimension of="B" from={[154, REFERENCE]} to={[154, 146]} offset={-62} at={[79, 120]} />
      <Dimension of="H" from={[169, 122]} to={[169, 146]} offset={78} at={[261, 134]} />
      <Callout of="J" at={[261, 174]} to={[199, 174]} label="F×J" />
      <Callout of="R" at={[128, 16]} to={[CENTRE - 7, 20]} />
      <Dwell x={184} />
    </Section>
  );
}

export function Boring(): ReactNode {
  const [centre, right] = [112, 190];
  const plan = [268, 130] as const;
  const shifted = [plan[0] - 24, plan[1] + 20] as const;
  return (
    <>
      <Section centre={centre} right={right} part={hollowed(right, centre, 36)} exit={centre + 18}>
        <Plunge x={centre} />
        <Line
          through={[
            [centre, BOTTOM - 4],
            [centre + 18, BOTTOM - 4],
          ]}
          as="feed"
        />
        <Arrow from={[centre + 18, BOTTOM - 4]} to={[centre + 18, REFERENCE]} as="rapid" />
        <Dwell x={centre} />
      </Section>
      <Circle at={plan} radius={64} as="part" />
      <Circle at={plan} radius={54} as="cavity" />
      <g transform={`translate(${plan.join()}) rotate(-40)`}>
        <Shape d="M12 -6H44L54 0L44 6H12A13.4 13.4 0 1 1 12 -6" as="tool" />
      </g>
      <Angle of="Q" centre={plan} radius={36} from={0} to={40} at={[plan[0] + 38, plan[1] + 12]} />
      <Arrow from={plan} to={shifted} as="feed" />
      <Dimension of="D" from={[shifted[0], plan[1]]} to={plan} offset={76} at={[256, 42]} />
      <Dimension
        of="E"
        from={[plan[0], plan[1]]}
        to={[plan[0], shifted[1]]}
        offset={-32}
        at={[225, 140]}
      />
    </>
  );
}
