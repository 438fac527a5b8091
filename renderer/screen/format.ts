import { AXIS, type AxisName, isRotary } from '#core/geometry/axes';
import { unitOn, type Units } from '#core/geometry/units';

export function padded(value: number, digits: number, decimals = 0): string {
  return value.toFixed(decimals).padStart(decimals ? digits + 1 + decimals : digits, '0');
}

/** A space or a minus, then 5.3 digits for millimetres and degrees, or 4.4 for inches. */
export function coordinate(millimetres: number, name: AxisName, units: Units): string {
  const axis = AXIS[name];
  const size = Math.abs(millimetres) / unitOn(axis, units);
  const digits = units === 'inch' && !isRotary(axis) ? padded(size, 4, 4) : padded(size, 5, 3);
  return (millimetres < 0 && Number(digits) !== 0 ? '-' : ' ') + digits;
}

export function programName(number: number): string {
  return `P${padded(number, 6)}`;
}

const pairs = (parts: number[], separator: string): string =>
  parts.map((part) => padded(part, 2)).join(separator);

/** Hours, minutes and seconds. */
export function duration(seconds: number): string {
  const whole = Math.floor(seconds);
  return pairs([Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60], ':');
}

/** A duration with hundredths of a second, as CYTIME has it. */
export function cycleTime(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  return `${duration(hundredths / 100)}:${padded(hundredths % 100, 2)}`;
}

export function timeOfDay(date: Date): string {
  return pairs([date.getHours(), date.getMinutes(), date.getSeconds()], ':');
}

export function calendarDate(date: Date): string {
  return pairs([date.getFullYear(), date.getMonth() + 1, date.getDate()], '-');
}
