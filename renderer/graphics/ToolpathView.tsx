import { type ReactNode, useCallback, useState } from 'react';
import { text } from '#core/messages/catalogue';
import { onStationChange, station } from '../station/station';
import { pointsDone, selectedToolpath } from './progress';
import { type Picture, ToolpathScene } from './toolpath-scene';
import styles from './ToolpathView.module.css';
import type { ViewControl } from './view-control';

type Trouble = 'noWebGl' | 'contextLost' | null;

function currentPicture(): Picture {
  const { control } = station();
  const toolpath = selectedToolpath(station());
  return {
    toolpath,
    pointsDone: toolpath ? pointsDone(toolpath, control) : 0,
    toolTip: control.toolTip,
  };
}

/** Follows the station outside React, which has nothing to do for a frame. Returns the undoing. */
function mountScene(
  host: HTMLElement,
  view: ViewControl,
  onTrouble: (trouble: Trouble) => void,
): (() => void) | undefined {
  const canvas = document.createElement('canvas');
  let scene: ToolpathScene;
  try {
    scene = new ToolpathScene(canvas);
  } catch {
    onTrouble('noWebGl');
    return undefined;
  }

  const listening = new AbortController();
  canvas.addEventListener('webglcontextlost', () => onTrouble('contextLost'), listening);
  canvas.addEventListener('webglcontextrestored', () => onTrouble(null), listening);
  host.append(canvas);
  scene.show(currentPicture());
  view.steer(scene.rig);
  const unsubscribe = onStationChange(() => scene.show(currentPicture()));

  return () => {
    unsubscribe();
    listening.abort();
    view.steer(undefined);
    scene.dispose();
    canvas.remove();
  };
}

export function ToolpathView({ view }: { readonly view: ViewControl }): ReactNode {
  const [trouble, setTrouble] = useState<Trouble>(null);
  const mount = useCallback((host: HTMLDivElement) => mountScene(host, view, setTrouble), [view]);
  return (
    <div className={styles.view}>
      <div ref={mount} role="img" aria-label={text('panel:graphics')} hidden={trouble !== null} />
      {trouble && <p>{text(`panel:graphics.${trouble}`)}</p>}
    </div>
  );
}
