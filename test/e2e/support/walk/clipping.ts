/** In pixels, for rounding. */
const SLACK = 1;

/** The share of a line's height that lies above and below its letters. */
const LEADING = 0.2;

const scrolls = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';

/** Whether a text reaches out of its own box, or out of one that cuts it off. Scrolling is no fault. */
export function isClipped(node: Text): boolean {
  const range = document.createRange();
  range.selectNodeContents(node);
  const lines = [...range.getClientRects()].filter(({ width }) => width > 0);
  let [across, down, isOwnBox] = [true, true, true];

  for (let box = node.parentElement; box && (across || down); box = box.parentElement) {
    const { display, overflowX, overflowY } = getComputedStyle(box);
    if (display === 'inline' || display === 'contents' || box instanceof SVGElement) continue;
    across &&= !scrolls(overflowX);
    down &&= !scrolls(overflowY);
    const isBound = isOwnBox || box instanceof HTMLButtonElement;
    const { left, right, top, bottom } = box.getBoundingClientRect();
    const isTooWide = (line: DOMRect) => line.left < left - SLACK || line.right > right + SLACK;
    const isTooTall = (line: DOMRect) =>
      Math.max(top - line.top, line.bottom - bottom) > line.height * LEADING + SLACK;
    if (across && (isBound || overflowX !== 'visible') && lines.some(isTooWide)) return true;
    if (down && (isBound || overflowY !== 'visible') && lines.some(isTooTall)) return true;
    isOwnBox = false;
  }
  return false;
}
