export interface SelectorPosition {
  readonly kind: 'handwheel' | 'step' | 'feed';
  /** Least increments for each handwheel click or step, or the feed override in per cent. */
  readonly value: number;
}

const positions = (kind: SelectorPosition['kind'], values: number[]): SelectorPosition[] =>
  values.map((value) => ({ kind, value }));

/** The 23 positions of the rotary switch, clockwise. */
export const SELECTOR_POSITIONS: readonly SelectorPosition[] = [
  ...positions('handwheel', [100, 10, 1]),
  ...positions('step', [10_000, 1000, 100, 10, 1]),
  ...positions('feed', [0, 2, 4, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120]),
];

export const FULL_FEED_POSITION = SELECTOR_POSITIONS.findIndex(
  ({ kind, value }) => kind === 'feed' && value === 100,
);

export function selectorAt(index: number): SelectorPosition {
  return SELECTOR_POSITIONS[index] ?? { kind: 'feed', value: 0 };
}

/** In per cent. Away from the feed positions a program's axes stand still. */
export function feedOverrideAt(index: number): number {
  const { kind, value } = selectorAt(index);
  return kind === 'feed' ? value : 0;
}
