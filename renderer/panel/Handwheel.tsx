import { type ReactNode, useRef, useState } from 'react';
import { text } from '#core/messages/catalogue';
import { turnHandwheel } from '../input/jogging';
import { Dial } from './Dial';
import styles from './Handwheel.module.css';

const CLICKS_PER_TURN = 100;
const DEGREES_PER_CLICK = 360 / CLICKS_PER_TURN;

const SCALE = Array.from({ length: CLICKS_PER_TURN }, (_, click) => (
  <g key={click} transform={`rotate(${-click * DEGREES_PER_CLICK})`}>
    <line y1={-48} y2={click % 5 === 0 ? -42 : -44.5} />
    {click % 10 === 0 && <text y={-34.5}>{click}</text>}
  </g>
));

export function Handwheel(): ReactNode {
  const [clicks, setClicks] = useState(0);
  /** The pointer's angle at the last click. */
  const grip = useRef(0);

  function turnBy(more: number): void {
    setClicks((before) => before + more);
    turnHandwheel(more);
  }

  function grab(degrees: number): void {
    grip.current = degrees;
  }

  function sweep(degrees: number): void {
    const swept = degrees - grip.current;
    const shortWay = swept - 360 * Math.round(swept / 360);
    const more = Math.trunc(shortWay / DEGREES_PER_CLICK);
    if (more === 0) return;
    grip.current += more * DEGREES_PER_CLICK;
    turnBy(more);
  }

  return (
    <Dial
      className={styles.handwheel}
      role="spinbutton"
      aria-label={text('panel:key.handwheel')}
      aria-valuenow={clicks}
      onGrab={grab}
      onSweep={sweep}
      onNotch={turnBy}
    >
      <div className={styles.hub} />
      <svg
        viewBox="-50 -50 100 100"
        style={{ rotate: `${clicks * DEGREES_PER_CLICK}deg` }}
        aria-hidden
      >
        {SCALE}
        <circle className={styles.crank} cy={17} r={7.5} />
      </svg>
    </Dial>
  );
}
