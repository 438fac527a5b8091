import { createContext, type ReactNode, useContext } from 'react';
import type { Field, Form } from '#core/dialects/fagor/help/forms';
import { toDegrees, toRadians } from '#core/geometry/units';
import styles from './Drawing.module.css';

// The strokes that the drawings are made of. The sheet is 340 by 240, with y running down.

export type At = readonly [x: number, y: number];

export interface Subject {
  readonly form: Form;
  readonly lit?: Field;
  readonly onPoint?: (field: Field) => void;
}

export const SubjectContext = createContext<Subject | null>(null);

const CHARACTER_WIDTH = 7.4;

/** Angles are in degrees, anticlockwise as they are seen. */
export function polar([x, y]: At, radius: number, angle: number): At {
  return [x + radius * Math.cos(toRadians(angle)), y - radius * Math.sin(toRadians(angle))];
}

export function between([x1, y1]: At, [x2, y2]: At, share = 0.5): At {
  return [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
}

export function arcPath(centre: At, radius: number, from: number, to: number): string {
  const flags = `${Number(Math.abs(to - from) > 180)} ${Number(to < from)}`;
  return `M${polar(centre, radius, from).join()}A${radius} ${radius} 0 ${flags} ${polar(centre, radius, to).join()}`;
}

interface MarkProps {
  /** The id of the field that it shows, or of several with blanks between. */
  readonly of: string;
  /** Where its label stands. */
  readonly at?: At;
  readonly label?: string;
  readonly children?: ReactNode;
}

/** What shows one field. It lights up with the field, and is left out of a form that lacks it. */
export function Mark({ of, at, label = of, children }: MarkProps): ReactNode {
  const { form, lit, onPoint } = useContext(SubjectContext) ?? {};
  const ids = of.split(' ');
  const field = form?.fields.find(({ id }) => ids.includes(id));
  if (!field) return null;
  const width = label.length * CHARACTER_WIDTH + 8;
  return (
    <g
      className={styles.mark}
      data-field={of}
      data-lit={ids.includes(lit?.id ?? '')}
      onClick={() => onPoint?.(field)}
    >
      {children}
      {at && (
        <g transform={`translate(${at.join()})`}>
          <rect x={-width / 2} y={-8} width={width} height={16} rx={3} />
          <text>{label}</text>
        </g>
      )}
    </g>
  );
}

export function Head({ at, angle }: { at: At; angle: number }): ReactNode {
  return (
    <polygon points="0,0 -6,2.3 -6,-2.3" transform={`translate(${at.join()}) rotate(${-angle})`} />
  );
}

type Stroke = 'rapid' | 'feed' | 'guide' | 'plane' | 'axis' | 'part' | 'cavity' | 'tool';

export function Shape({ d, as }: { d: string; as?: Stroke }): ReactNode {
  return <path d={d} data-stroke={as} />;
}

export function Line({ through, as }: { through: readonly At[]; as?: Stroke }): ReactNode {
  return <Shape d={`M${through.join(' ')}`} as={as} />;
}

export function Circle({ at, radius, as }: { at: At; radius: number; as?: Stroke }): ReactNode {
  return <circle cx={at[0]} cy={at[1]} r={radius} data-stroke={as} />;
}

interface Ends {
  readonly from: At;
  readonly to: At;
}

function angleOf({ from, to }: Ends): number {
  return toDegrees(Math.atan2(from[1] - to[1], to[0] - from[0]));
}

export function Arrow({ as, ...ends }: Ends & { as?: 'rapid' | 'feed' }): ReactNode {
  return (
    <g data-stroke={as}>
      <Line through={[ends.from, ends.to]} />
      <Head at={ends.to} angle={angleOf(ends)} />
    </g>
  );
}

interface DimensionProps extends Ends, MarkProps {
  /** How far to the left of its two points the line is drawn, on extension lines. */
  readonly offset?: number;
}

/** A length. Where it is too short for its arrows, they point at it from outside. */
export function Dimension({
  from,
  to,
  offset = 0,
  at,
  children,
  ...mark
}: DimensionProps): ReactNode {
  const angle = angleOf({ from, to });
  const aside = (point: At, by = offset): At => polar(point, by, angle + 90);
  const [start, end] = [aside(from), aside(to)];
  const isShort = Math.hypot(to[0] - from[0], to[1] - from[1]) < 17;
  const [overrun, turn] = isShort ? [9, 180] : [0, 0];
  return (
    <Mark {...mark} at={at ?? between(start, end)}>
      {offset !== 0 &&
        [from, to].map((point) => (
          <Line
            key={point.join()}
            through={[point, aside(point, offset + 3 * Math.sign(offset))]}
            as="guide"
          />
        ))}
      <Line through={[polar(start, -overrun, angle), polar(end, overrun, angle)]} />
      <Head at={start} angle={angle + 180 + turn} />
      <Head at={end} angle={angle + turn} />
      {children}
    </Mark>
  );
}

interface AngleProps extends MarkProps {
  readonly centre: At;
  readonly radius: number;
  readonly from: number;
  readonly to: number;
}

export function Angle({ centre, radius, from, to, at, children, ...mark }: AngleProps): ReactNode {
  return (
    <Mark {...mark} at={at ?? polar(centre, radius + 12, (from + to) / 2)}>
      {[from, to].map((angle) => (
        <Line key={angle} through={[centre, polar(centre, radius + 5, angle)]} as="guide" />
      ))}
      <Shape d={arcPath(centre, radius, from, to)} />
      <Head at={polar(centre, radius, to)} angle={to + 90 - 170 / radius} />
      {children}
    </Mark>
  );
}

/** A label with a line to what it names. */
export function Callout({ to, children, ...mark }: MarkProps & { at: At; to: At }): ReactNode {
  return (
    <Mark {...mark}>
      <Line through={[mark.at, to]} as="guide" />
      <circle cx={to[0]} cy={to[1]} r={1.8} data-stroke="dot" />
      {children}
    </Mark>
  );
}
