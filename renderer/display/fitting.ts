import { type RefObject, useLayoutEffect, useRef } from 'react';
import { useLayout } from './layout';

/** Below the last of these a text is too small to read, and a word is broken instead. */
const SCALES = [1, 0.94, 0.88, 0.82, 0.76, 0.7];

/** In pixels, for the rounding of `clientWidth` and `clientHeight`. */
const SLACK = 0.5;

function holdsItsText(box: HTMLElement): boolean {
  const range = document.createRange();
  range.selectNodeContents(box);
  const { width, height } = range.getBoundingClientRect();
  const { paddingLeft, paddingRight } = getComputedStyle(box);
  const room = box.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  return width <= room + SLACK && height <= box.clientHeight + SLACK;
}

function fit(box: HTMLElement): void {
  box.style.overflowWrap = '';
  for (const scale of SCALES) {
    box.style.setProperty('--fit', String(scale));
    if (holdsItsText(box)) return;
  }
  box.style.overflowWrap = 'anywhere';
}

/** Shrinks a label until its box holds it. The box's font size must be multiplied by `--fit`. */
export function useFitting<Box extends HTMLElement>(label: string | null): RefObject<Box | null> {
  const ref = useRef<Box>(null);
  const isCompact = useLayout((layout) => layout.isCompact);
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box || !label) return undefined;
    const refit = (): void => fit(box);
    refit();
    const listening = new AbortController();
    window.addEventListener('resize', refit, listening);
    document.fonts.addEventListener('loadingdone', refit, listening);
    return () => listening.abort();
  }, [label, isCompact]);
  return ref;
}
