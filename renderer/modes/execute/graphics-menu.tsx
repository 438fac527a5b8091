import { createViewControl, VIEWPOINTS } from '../../graphics/view-control';
import { type Menu, softkey } from '../../screen/menu';
import { choiceMenu, goUp, open } from '../../screen/navigation';
import { GraphicsScreen } from './GraphicsScreen';

const ZOOM_STEP = 1.5;

const view = createViewControl();

function zoomMenu(): Menu {
  return {
    softkeys: () => [
      softkey('zoomIn', () => view.zoomBy(ZOOM_STEP)),
      softkey('zoomOut', () => view.zoomBy(1 / ZOOM_STEP)),
      softkey('fit', view.fit),
    ],
  };
}

export function graphicsMenu(): Menu {
  return {
    view: <GraphicsScreen view={view} />,
    softkeys: () => [
      softkey('graphicType', () => open(choiceMenu(VIEWPOINTS, view.lookFrom))),
      null, // DISPLAY AREA
      softkey('zoom', () => open(zoomMenu())),
      null, // VIEWPOINT
      null, // GRAPHIC PARAMETERS
      null, // CLEAR SCREEN
      softkey('deactivateGraphics', goUp),
    ],
  };
}
