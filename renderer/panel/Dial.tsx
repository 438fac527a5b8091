import type { ComponentProps, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { toDegrees } from '#core/geometry/units';

/** Degrees clockwise from the top of the dial to the pointer, from -180 to 180. */
function pointerAngle({ currentTarget, clientX, clientY }: PointerEvent): number {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const radians = Math.atan2(clientX - left - width / 2, top + height / 2 - clientY);
  return toDegrees(radians);
}

const ARROW_TURNS: Partial<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

interface DialProps extends ComponentProps<'div'> {
  /** These two are given the pointer's angle. */
  readonly onGrab: (degrees: number) => void;
  readonly onSweep: (degrees: number) => void;
  readonly onNotch: (notches: number) => void;
}

/** Can be dragged round, or turned a notch at a time by the arrow keys and the mouse wheel. */
export function Dial({ onGrab, onSweep, onNotch, ...face }: DialProps): ReactNode {
  function onPointerDown(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    onGrab(pointerAngle(event));
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId)) onSweep(pointerAngle(event));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const notches = ARROW_TURNS[event.key];
    if (!notches || event.altKey) return;
    event.preventDefault();
    if (!event.repeat) onNotch(notches);
  }

  return (
    <div
      {...face}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onWheel={({ deltaY }) => {
        if (deltaY !== 0) onNotch(-Math.sign(deltaY));
      }}
    />
  );
}
