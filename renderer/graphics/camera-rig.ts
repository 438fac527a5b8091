import { Box3, OrthographicCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Lens, Viewpoint } from './view-control';

/** From the part to the eye. The top view leans a hair, so that Y points up the screen. */
const DIRECTIONS: Record<Viewpoint, Vector3> = {
  '3d': new Vector3(0.45, -1, 0.85).normalize(),
  xy: new Vector3(0, -1e-4, 1),
  xz: new Vector3(0, -1, 0),
  yz: new Vector3(1, 0, 0),
};

const MARGIN = 1.2;
const LEAST_SPAN_MM = 1;

/** Further than any machine travels. */
const DEPTH_MM = 50_000;

/** A camera that orbits, pans and zooms, and can frame its subject. */
export class CameraRig implements Lens {
  readonly camera = new OrthographicCamera(-1, 1, 1, -1, 0, 2 * DEPTH_MM);
  private readonly controls: OrbitControls;
  private subject = new Box3(new Vector3(), new Vector3());
  private viewpoint: Viewpoint = '3d';
  private movedByHand = false;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onChange: () => void,
  ) {
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener('change', onChange);
    this.controls.addEventListener('start', () => (this.movedByHand = true));
  }

  /** Millimetres across the narrower side of the view. */
  get span(): number {
    return (2 * Math.min(this.camera.right, this.camera.top)) / this.camera.zoom;
  }

  /** A subject that is where the last one was keeps the view that the user has made. */
  frame(subject: Box3): void {
    if (subject.equals(this.subject)) return;
    this.subject = subject;
    this.fit(this.viewpoint);
  }

  setAspect(aspect: number): void {
    this.camera.left = -aspect;
    this.camera.right = aspect;
    if (this.movedByHand) this.refresh();
    else this.fit(this.viewpoint);
  }

  fit(viewpoint: Viewpoint): void {
    const { camera, controls, subject } = this;
    this.viewpoint = viewpoint;
    this.movedByHand = false;
    subject.getCenter(controls.target);
    camera.position.copy(controls.target).addScaledVector(DIRECTIONS[viewpoint], DEPTH_MM);
    controls.update();
    camera.updateMatrixWorld();

    const seen = subject.clone().applyMatrix4(camera.matrixWorldInverse).getSize(new Vector3());
    camera.zoom = 2 / MARGIN / Math.max(seen.x / camera.right, seen.y, LEAST_SPAN_MM);
    this.refresh();
  }

  zoomBy(factor: number): void {
    this.movedByHand = true;
    this.camera.zoom *= factor;
    this.refresh();
  }

  dispose(): void {
    this.controls.dispose();
  }

  private refresh(): void {
    this.camera.updateProjectionMatrix();
    this.onChange();
  }
}
