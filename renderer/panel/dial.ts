import type { KeyboardEvent, PointerEvent, WheelEvent } from 'react';
import { toDegrees, toRadians } from '#core/geometry/units';

/** Degrees clockwise from the top of the dial to the pointer, from -180 to 180. */
export function pointerAngle({ currentTarget, clientX, clientY }: PointerEvent): number {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const radians = Math.atan2(clientX - left - width / 2, top + height / 2 - clientY);
  return toDegrees(radians);
}

/** The point at a radius, an angle clockwise from the top. */
export function polar(radius: number, degrees: number): { x: number; y: number } {
  const radians = toRadians(degrees);
  return { x: radius * Math.sin(radians), y: -radius * Math.cos(radians) };
}

const ARROW_TURNS: Partial<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

interface NotchHandlers {
  readonly onKeyDown: (event: KeyboardEvent) => void;
  readonly onWheel: (event: WheelEvent) => void;
}

/** Turns a dial a notch at a time, by the arrow keys and the mouse wheel. */
export function notchHandlers(turnBy: (notches: number) => void): NotchHandlers {
  return {
    onKeyDown(event) {
      const notches = ARROW_TURNS[event.key];
      if (!notches || event.altKey) return;
      event.preventDefault();
      if (!event.repeat) turnBy(notches);
    },
    onWheel({ deltaY }) {
      if (deltaY !== 0) turnBy(-Math.sign(deltaY));
    },
  };
}
