import {
  type Box3,
  BufferAttribute,
  Color,
  InstancedBufferGeometry,
  Line,
  ShaderMaterial,
  Vector2,
} from 'three';
import { STROKE, type Toolpath } from '#core/simulation/toolpath';
import { COLOURS } from './colours';
import { extentOf } from './extent';

/** A denser path fills its area anyway, and is not worth drawing several times over. */
const MOST_POINTS_TO_THICKEN = 50_000;

/** Keeps a flat path bright. */
const LEAST_SHADED_MM = 1;

const NO_LINE = -1;

// A flat colour comes from a segment's last point, which is where the toolpath keeps its stroke.
// WebGL lines are one pixel wide, so a thick one is drawn as a square of shifted copies.
const VERTEX_SHADER = /* glsl */ `
  attribute float stroke;
  attribute uint line;
  uniform int pointsDone, markedLine, width;
  uniform vec2 pixel, heights;
  uniform vec3 cut, rapid, done, rapidDone, marked;
  flat out vec3 colour;

  void main() {
    bool isDone = gl_VertexID < pointsDone;
    bool isRapid = int(stroke) == ${STROKE.rapid};
    colour = isRapid ? (isDone ? rapidDone : rapid) : (isDone ? done : cut);
    // Deeper is darker, or a finishing path would be one flat patch.
    float height = smoothstep(heights.x, heights.y, position.z);
    if (!isRapid) colour *= mix(0.36, 1.0, height);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    bool isMarked = int(line) == markedLine;
    if (isMarked) colour = marked;
    if (!isRapid) gl_Position.xy += pixel * vec2(gl_InstanceID % width, gl_InstanceID / width);
    // Where the path runs over itself, what is done shows.
    if (isDone || isMarked) gl_Position.z -= 1e-5;
  }`;

const FRAGMENT_SHADER = /* glsl */ `
  flat in vec3 colour;

  void main() {
    gl_FragColor = linearToOutputTexel(vec4(colour, 1.0));
  }`;

/** A toolpath as one line. Progress is a single uniform, so a run uploads nothing. */
export class PathLine {
  readonly line: Line<InstancedBufferGeometry, ShaderMaterial>;
  readonly extent: Box3;

  private readonly uniforms = {
    pointsDone: { value: 0 },
    markedLine: { value: NO_LINE },
    width: { value: 1 },
    pixel: { value: new Vector2() },
    heights: { value: new Vector2() },
    cut: { value: new Color(COLOURS.cut) },
    rapid: { value: new Color(COLOURS.rapid) },
    done: { value: new Color(COLOURS.done) },
    rapidDone: { value: new Color(COLOURS.rapidDone) },
    marked: { value: new Color(COLOURS.marked) },
  };

  constructor(private readonly toolpath: Toolpath) {
    this.extent = extentOf(toolpath);
    this.uniforms.heights.value.set(this.extent.min.z - LEAST_SHADED_MM, this.extent.max.z);
    const geometry = new InstancedBufferGeometry()
      .setAttribute('position', new BufferAttribute(toolpath.points, 3))
      .setAttribute('stroke', new BufferAttribute(toolpath.strokes, 1))
      .setAttribute('line', new BufferAttribute(toolpath.lines, 1));
    const material = new ShaderMaterial({
      uniforms: this.uniforms,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
    });
    this.line = new Line(geometry, material);
    this.line.frustumCulled = false;
  }

  setPointsDone(count: number): void {
    this.uniforms.pointsDone.value = count;
  }

  markLine(line = NO_LINE): void {
    this.uniforms.markedLine.value = line;
  }

  /** Both are in device pixels. */
  setWidth(wanted: number, canvas: { width: number; height: number }): void {
    const width = this.toolpath.strokes.length > MOST_POINTS_TO_THICKEN ? 1 : wanted;
    this.uniforms.width.value = width;
    this.uniforms.pixel.value.set(2 / canvas.width, 2 / canvas.height);
    this.line.geometry.instanceCount = width * width;
  }
}
