import { type ReactNode, useCallback, useState } from 'react';
import { text } from '#core/messages/catalogue';
import { onStationChange, station } from '../station/station';
import { pointsDone, selectedToolpath } from './progress';
import { type Picture, ToolpathScene } from './toolpath-scene';
import styles from './ToolpathView.module.css';
import type { ViewControl } from './view-control';

type Trouble = 'noWebGl' | 'contextLost' | null;

/** What a view draws. */
export interface Subject {
  readonly picture: () => Picture;
  /** Returns the undoing. */
  readonly onChange: (listener: () => void) => () => void;
  /** Is told the program line of a move that was clicked. */
  readonly pick?: (line: number) => void;
}

/** A pointer that moves further than this many pixels is turning the view. */
const MOST_CLICK_TRAVEL = 4;

const THE_RUN: Subject = { picture: currentPicture, onChange: onStationChange };

function currentPicture(): Picture {
  const { control } = station();
  const toolpath = selectedToolpath(station());
  return {
    toolpath,
    pointsDone: toolpath ? pointsDone(toolpath, control) : 0,
    toolTip: control.toolTip,
  };
}

/** Follows the subject outside React, which has nothing to do for a frame. Returns the undoing. */
function mountScene(
  host: HTMLElement,
  view: ViewControl,
  subject: Subject,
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
  if (subject.pick) listenForPicks(canvas, scene, subject.pick);
  host.append(canvas);
  scene.show(subject.picture());
  view.steer(scene.rig);
  const unsubscribe = subject.onChange(() => scene.show(subject.picture()));

  return () => {
    unsubscribe();
    listening.abort();
    view.steer(undefined);
    scene.dispose();
    canvas.remove();
  };
}

function listenForPicks(
  canvas: HTMLCanvasElement,
  scene: ToolpathScene,
  pick: (line: number) => void,
): void {
  let pressed = { x: NaN, y: NaN };
  canvas.addEventListener('pointerdown', ({ offsetX: x, offsetY: y }) => (pressed = { x, y }));
  canvas.addEventListener('click', ({ offsetX: x, offsetY: y }) => {
    if (Math.hypot(x - pressed.x, y - pressed.y) > MOST_CLICK_TRAVEL) return;
    const line = scene.lineAt({ x, y });
    if (line !== undefined) pick(line);
  });
}

interface ToolpathViewProps {
  readonly view: ViewControl;
  /** The selected program and its run, unless given. */
  readonly subject?: Subject;
}

export function ToolpathView({ view, subject = THE_RUN }: ToolpathViewProps): ReactNode {
  const [trouble, setTrouble] = useState<Trouble>(null);
  const mount = useCallback(
    (host: HTMLDivElement) => mountScene(host, view, subject, setTrouble),
    [view, subject],
  );
  return (
    <div className={styles.view}>
      <div ref={mount} role="img" aria-label={text('panel:graphics')} hidden={trouble !== null} />
      {trouble && <p>{text(`panel:graphics.${trouble}`)}</p>}
    </div>
  );
}
