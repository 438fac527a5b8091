import type { ReactNode } from 'react';
import { text } from '#core/messages/catalogue';
import styles from './Drawing.module.css';
import { Arrow, Circle, Head, Line, Mark, Shape } from './pen';

/** The heights that all side views share. */
export const [START, REFERENCE, SURFACE, BOTTOM, BASE] = [48, 84, 106, 200, 222];

interface SectionProps {
  /** The tool's axis. */
  readonly centre: number;
  /** Where the view ends on the right. */
  readonly right: number;
  /** The outline of the material. */
  readonly part: string;
  /** Where the tool leaves the part. */
  readonly exit: number;
  readonly isDrill?: boolean;
  /** False where I is not the bottom. */
  readonly namesBottom?: boolean;
  readonly children: ReactNode;
}

export const LEFT = 34;

/** A block with a hollow in it, which ends in a point if it is drilled. */
export function hollowed(right: number, centre: number, half: number, point = 0): string {
  const floor = `V${BOTTOM - point}L${centre} ${BOTTOM}L${centre + half} ${BOTTOM - point}`;
  return `M${LEFT} ${SURFACE}H${centre - half}${floor}V${SURFACE}H${right}V${BASE}H${LEFT}Z`;
}

/** The side view of a canned cycle: the part, the three planes, and the tool's way in and out. */
export function Section(props: SectionProps): ReactNode {
  const { centre, right, part, exit, isDrill = false, namesBottom = true, children } = props;
  const tip = isDrill ? `l-7 6l-7 -6` : `v6h-14v-6`;
  return (
    <>
      <Key />
      <Shape d={part} as="part" />
      <Shape d={`M6 ${START}H${right}`} as="plane" />
      <text className={styles.caption} x={6} y={START - 5}>
        {text('help:drawing.start')}
      </text>
      <Level of="Z" height={REFERENCE} to={right} />
      {namesBottom && <Level of="I" height={BOTTOM} to={centre} />}
      <Mark of="dimensioning" at={[LEFT + 26, BASE + 10]} label="G90/91">
        <Circle at={[LEFT, SURFACE]} radius={5} />
        <path d={`M${LEFT} ${SURFACE}h5a5 5 0 0 1 -5 5v-10a5 5 0 0 0 -5 5z`} data-stroke="dot" />
      </Mark>

      <Shape d={`M${centre - 7} ${START - 32}h14v26${tip}zm0 22l14 -8m-14 0l14 -8`} as="tool" />
      <Mark of="X Y">
        <Shape d={`M${centre} 16V${BASE + 4}`} as="axis" />
      </Mark>
      <Mark of="X" at={[centre - 9, 7]} />
      <Mark of="Y" at={[centre + 9, 7]} />
      <Mark of="S" at={[centre + 28, START - 24]}>
        <Shape d={`M${centre + 11} ${START - 28}a14 5 0 1 1 -22 0`} />
        <Head at={[centre - 8, START - 29.5]} angle={30} />
      </Mark>
      <Arrow from={[centre, START]} to={[centre, REFERENCE]} as="rapid" />
      <Mark of="returnPlane" at={[exit + 21, START + 10]} label="G98">
        <Arrow from={[exit, REFERENCE]} to={[exit, START]} as="rapid" />
      </Mark>
      <Mark of="returnPlane" at={[exit + 21, REFERENCE - 9]} label="G99" />
      {children}
    </>
  );
}

function Key(): ReactNode {
  return (['rapid', 'feed'] as const).map((pace, row) => (
    <g key={pace} transform={`translate(6 ${6 + 13 * row})`}>
      <Shape d="M0 0h18" as={pace} />
      <text className={styles.caption} x={23} y={4}>
        {text(`help:drawing.${pace}`)}
      </text>
    </g>
  ));
}

/** A coordinate along the tool's axis. */
function Level({ of, height, to }: { of: string; height: number; to: number }): ReactNode {
  return (
    <Mark of={of} at={[13, height]}>
      <Line
        through={[
          [13, height],
          [to, height],
        ]}
        as="plane"
      />
      <Head at={[27, height]} angle={-90} />
    </Mark>
  );
}
