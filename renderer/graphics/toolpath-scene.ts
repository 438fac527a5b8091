import {
  AmbientLight,
  Box3,
  DirectionalLight,
  type Object3D,
  Scene,
  Vector3,
  WebGLRenderer,
} from 'three';
import type { Toolpath } from '#core/simulation/toolpath';
import { CameraRig } from './camera-rig';
import { FramePacer } from './frame-pacer';
import { PathLine } from './path-line';
import { lineAt } from './picking';
import { discard, floorUnder, toolMarker } from './props';

export interface Picture {
  readonly toolpath: Toolpath | undefined;
  readonly pointsDone: number;
  readonly toolTip: readonly [number, number, number];
  /** The program line whose moves stand out. */
  readonly markedLine?: number;
}

/** The tool's height, as a share of the view. */
const TOOL_SIZE = 0.22;

/** What is shown round the tool when there is no path. */
const EMPTY_VIEW_MM = new Vector3(300, 300, 100);

const PIXELS_PER_LINE_WIDTH = 650;

/** Draws a toolpath and the tool, and only when something has changed. */
export class ToolpathScene {
  readonly rig: CameraRig;
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly tool = toolMarker();
  private readonly resizing = new ResizeObserver(() => this.resize());
  private readonly pacer = new FramePacer(() => this.draw());
  private path: PathLine | undefined;
  private floor: Object3D | undefined;
  private shown: Picture | undefined;

  /** Throws where there is no WebGL. */
  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.rig = new CameraRig(canvas, () => this.pacer.drawSoon());
    const light = new DirectionalLight('white', 2.2);
    light.position.set(-0.4, -1, 0.7);
    this.scene.add(this.tool, light, new AmbientLight('white', 1));
    this.resizing.observe(canvas);
    // three.js uploads everything again by itself, but does not draw.
    canvas.addEventListener('webglcontextrestored', () => this.pacer.drawSoon());
  }

  show(picture: Picture): void {
    const { toolpath, pointsDone, toolTip, markedLine } = picture;
    const { shown } = this;
    const samePath = shown !== undefined && shown.toolpath === toolpath;
    const sameTip = toolTip.every((value, axis) => value === shown?.toolTip[axis]);
    const sameMarks = shown?.pointsDone === pointsDone && shown.markedLine === markedLine;
    if (samePath && sameTip && sameMarks) return;

    this.shown = picture;
    this.tool.position.set(...toolTip);
    if (!samePath) this.replacePath(toolpath);
    this.path?.setPointsDone(pointsDone);
    this.path?.markLine(markedLine);
    this.pacer.drawWhenRested();
  }

  /** The program line of the move at a place on the canvas. */
  lineAt(at: { x: number; y: number }): number | undefined {
    const toolpath = this.shown?.toolpath;
    const canvas = this.canvas.getBoundingClientRect();
    return toolpath && lineAt(toolpath, this.rig.camera, { at, canvas });
  }

  dispose(): void {
    this.resizing.disconnect();
    this.pacer.cancel();
    this.rig.dispose();
    discard(this.scene);
    this.renderer.dispose();
    // A browser has few contexts, and takes the oldest away when they run out.
    this.renderer.forceContextLoss();
  }

  private replacePath(toolpath: Toolpath | undefined): void {
    if (this.path) discard(this.path.line);
    if (this.floor) discard(this.floor);

    this.path = toolpath && toolpath.strokes.length > 1 ? new PathLine(toolpath) : undefined;
    const extent =
      this.path?.extent ?? new Box3().setFromCenterAndSize(this.tool.position, EMPTY_VIEW_MM);
    this.floor = floorUnder(extent);
    this.scene.add(this.floor);
    if (this.path) this.scene.add(this.path.line);
    this.rig.frame(extent);
    this.pacer.drawSoon();
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas;
    if (clientWidth === 0 || clientHeight === 0) return;
    this.renderer.setPixelRatio(devicePixelRatio);
    this.renderer.setSize(clientWidth, clientHeight, false);
    this.rig.setAspect(clientWidth / clientHeight);
  }

  private draw(): void {
    const lineWidth = Math.round((innerHeight * devicePixelRatio) / PIXELS_PER_LINE_WIDTH);
    this.path?.setWidth(Math.max(1, lineWidth), this.canvas);
    this.tool.scale.setScalar(this.rig.span * TOOL_SIZE);
    this.renderer.render(this.scene, this.rig.camera);
  }
}
