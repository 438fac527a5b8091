import {
  AxesHelper,
  type Box3,
  BufferGeometry,
  CylinderGeometry,
  Group,
  Line,
  LineBasicMaterial,
  LineSegments,
  type Material,
  Mesh,
  MeshLambertMaterial,
  type Object3D,
  Vector3,
} from 'three';
import { COLOURS } from './colours';

/** A round piece of the tool, standing on the Z axis from `bottom` to `top`. */
function turned(colour: string, radii: [number, number], bottom: number, top: number): Mesh {
  const geometry = new CylinderGeometry(radii[1], radii[0], top - bottom, 24)
    .translate(0, (bottom + top) / 2, 0)
    .rotateX(Math.PI / 2);
  return new Mesh(geometry, new MeshLambertMaterial({ color: colour }));
}

/** A pointer for the tool's tip, one unit tall. It is not to scale. */
export function toolMarker(): Object3D {
  return new Group().add(
    turned(COLOURS.tool, [0, 0.055], 0, 0.12),
    turned(COLOURS.tool, [0.055, 0.055], 0.12, 0.58),
    turned(COLOURS.holder, [0.1, 0.16], 0.58, 0.76),
    turned(COLOURS.holder, [0.16, 0.16], 0.76, 0.92),
    turned(COLOURS.holder, [0.22, 0.22], 0.92, 1),
  );
}

/** A grid of round-numbered squares under a box, with the directions of X, Y and Z at a corner. */
export function floorUnder(box: Box3): Object3D {
  const { x, y } = box.getSize(new Vector3());
  const span = Math.max(x, y, 1);
  const square = 10 ** Math.floor(Math.log10(span / 3));
  const linesOver = (least: number, most: number): number[] => {
    const [first, last] = [Math.ceil(least / square) - 1, Math.floor(most / square) + 1];
    return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * square);
  };
  const [xs, ys] = [linesOver(box.min.x, box.max.x), linesOver(box.min.y, box.max.y)];
  const across = (at: number[]): number[] => [Math.min(...at), Math.max(...at)];
  const ends = [
    ...xs.flatMap((at) => across(ys).map((end) => new Vector3(at, end))),
    ...ys.flatMap((at) => across(xs).map((end) => new Vector3(end, at))),
  ];
  const grid = new LineSegments(
    new BufferGeometry().setFromPoints(ends),
    new LineBasicMaterial({
      color: COLOURS.grid,
      transparent: true,
      opacity: 0.2,
      depthWrite: false,
    }),
  );

  const axes = new AxesHelper(span / 8);
  axes.position.set(Math.min(...xs), Math.min(...ys), 0);

  return new Group().add(axes, grid).translateZ(box.min.z - span / 200);
}

/** Takes an object out of its scene and frees what it holds on the graphics card. */
export function discard(object: Object3D): void {
  object.removeFromParent().traverse((part) => {
    if (!(part instanceof Mesh || part instanceof Line)) return;
    (part.geometry as BufferGeometry).dispose();
    (part.material as Material).dispose();
  });
}
