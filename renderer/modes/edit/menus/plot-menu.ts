import { text } from '#core/messages/catalogue';
import { type Viewpoint, VIEWPOINTS } from '../../../graphics/view-control';
import { type Menu, softkey as panelSoftkey, type Softkey } from '../../../screen/menu';
import { redrawSoftkeys } from '../../../screen/navigation';
import type { Bench } from '../bench';
import { lineKeys, softkey } from './keys';

const ZOOM_STEP = 1.5;

export function plotMenu(bench: Bench): Menu {
  const { reviewer } = bench;
  const { view } = reviewer;

  function viewpointKey(viewpoint: Viewpoint): Softkey {
    const look = (): void => {
      view.lookFrom(viewpoint);
      redrawSoftkeys();
    };
    return panelSoftkey(viewpoint, look, { lit: view.viewpoint() === viewpoint });
  }

  return {
    hint: text('edit:hint.plot'),
    keys: lineKeys(bench),
    softkeys() {
      const { showsPlot } = reviewer.useReview.getState();
      const toggle = softkey('showPlot', () => reviewer.togglePlot(), { lit: showsPlot });
      if (!showsPlot) return [toggle];
      return [
        toggle,
        ...VIEWPOINTS.map(viewpointKey),
        panelSoftkey('zoomIn', () => view.zoomBy(ZOOM_STEP)),
        panelSoftkey('zoomOut', () => view.zoomBy(1 / ZOOM_STEP)),
      ];
    },
  };
}
