import { create } from 'zustand';

export const VIEWPOINTS = ['3d', 'xy', 'xz', 'yz'] as const;
export type Viewpoint = (typeof VIEWPOINTS)[number];

export interface Lens {
  fit(viewpoint: Viewpoint): void;
  zoomBy(factor: number): void;
}

/** Lets keys and buttons steer a view, which may come and go. */
export interface ViewControl {
  readonly useViewpoint: () => Viewpoint;
  readonly viewpoint: () => Viewpoint;
  readonly lookFrom: (viewpoint: Viewpoint) => void;
  readonly fit: () => void;
  readonly zoomBy: (factor: number) => void;
  readonly steer: (lens: Lens | undefined) => void;
}

export function createViewControl(): ViewControl {
  const useViewpoint = create<Viewpoint>(() => '3d');
  let lens: Lens | undefined;
  const fit = (): void => lens?.fit(useViewpoint.getState());
  return {
    useViewpoint,
    viewpoint: useViewpoint.getState,
    fit,
    lookFrom(viewpoint) {
      useViewpoint.setState(viewpoint, true);
      fit();
    },
    zoomBy: (factor) => lens?.zoomBy(factor),
    steer(next) {
      lens = next;
      fit();
    },
  };
}
