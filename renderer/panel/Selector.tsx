import type { ReactNode } from 'react';
import { SELECTOR_POSITIONS, selectorAt, type SelectorPosition } from '#core/control/selector';
import { toRadians } from '#core/geometry/units';
import { text } from '#core/messages/catalogue';
import { turnSelectorBy, turnSelectorTo } from '../input/selector';
import { useControl } from '../station/station';
import { Dial } from './Dial';
import styles from './Selector.module.css';

const DEGREES_PER_POSITION = 13.6;
const MIDDLE = (SELECTOR_POSITIONS.length - 1) / 2;
const BAND_RADIUS = 47;
const LABEL_RADIUS = 59;
const HALF_DIGIT_WIDTH = 2.7;

/** Where each range's name begins or ends. A long one grows inward. */
const RANGES: readonly { kind: SelectorPosition['kind']; x: number; y: number }[] = [
  { kind: 'handwheel', x: -92, y: 63 },
  { kind: 'step', x: -92, y: -52 },
  { kind: 'feed', x: 92, y: -62 },
];

const angleOf = (position: number): number => (position - MIDDLE) * DEGREES_PER_POSITION;
const positionAt = (degrees: number): number => Math.round(degrees / DEGREES_PER_POSITION + MIDDLE);

/** The point at a radius, an angle clockwise from the top. */
function polar(radius: number, degrees: number): { x: number; y: number } {
  const radians = toRadians(degrees);
  return { x: radius * Math.sin(radians), y: -radius * Math.cos(radians) };
}

function bandOf(kind: SelectorPosition['kind']): string {
  const isOfKind = (position: SelectorPosition): boolean => position.kind === kind;
  const from = angleOf(SELECTOR_POSITIONS.findIndex(isOfKind) - 0.3);
  const to = angleOf(SELECTOR_POSITIONS.findLastIndex(isOfKind) + 0.3);
  const [start, end] = [polar(BAND_RADIUS, from), polar(BAND_RADIUS, to)];
  const long = Number(to - from > 180);
  return `M${start.x} ${start.y}A${BAND_RADIUS} ${BAND_RADIUS} 0 ${long} 1 ${end.x} ${end.y}`;
}

/** The rotary switch: handwheel factor, step size and feed override. */
export function Selector(): ReactNode {
  const position = useControl((control) => control.selector);
  const { kind, value } = selectorAt(position);

  /** The switch has end stops: a drag across the gap must not leap to the other end. */
  function sweep(degrees: number): void {
    const wanted = positionAt(degrees);
    if (Math.abs(wanted - position) < MIDDLE) turnSelectorTo(wanted);
  }

  return (
    <Dial
      className={styles.selector}
      role="slider"
      aria-label={text('panel:key.selector')}
      aria-valuemin={0}
      aria-valuemax={SELECTOR_POSITIONS.length - 1}
      aria-valuenow={position}
      aria-valuetext={text(`panel:selector.${kind}`, { value })}
      onGrab={(degrees) => turnSelectorTo(positionAt(degrees))}
      onSweep={sweep}
      onNotch={turnSelectorBy}
    >
      <svg viewBox="-94 -70 188 140" aria-hidden>
        {RANGES.map((range) => (
          <g key={range.kind} data-kind={range.kind}>
            <path className={styles.band} d={bandOf(range.kind)} />
            <text className={styles.range} x={range.x} y={range.y} data-right={range.x > 0}>
              {text(`panel:print.${range.kind}`)}
            </text>
          </g>
        ))}
        {SELECTOR_POSITIONS.map((_, index) => (
          <Mark key={index} position={index} chosen={index === position} />
        ))}
      </svg>
      <div className={styles.knob}>
        <div className={styles.grip} style={{ rotate: `${angleOf(position)}deg` }} />
      </div>
    </Dial>
  );
}

function Mark({ position, chosen }: { position: number; chosen: boolean }): ReactNode {
  const { kind, value } = selectorAt(position);
  const angle = angleOf(position);
  const { x, y } = polar(LABEL_RADIUS, angle);
  // Longer numbers stand further out, so that all keep the same distance from the band.
  const outward = (String(value).length - 1) * HALF_DIGIT_WIDTH * (x / LABEL_RADIUS);
  return (
    <g data-kind={kind} data-chosen={chosen}>
      <line className={styles.tick} y1={-41} y2={-BAND_RADIUS} transform={`rotate(${angle})`} />
      <text x={x + outward} y={y}>
        {value}
      </text>
    </g>
  );
}
