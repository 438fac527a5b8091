import { fagor } from '#core/dialects/fagor/fagor';
import { AXIS } from '#core/geometry/axes';
import { isMove } from '#core/path/actions';
import { chordCount } from '#core/path/chords';
import { coordinateAt, type Move } from '#core/path/moves';
import type { ProgramLibrary } from '#core/program/library';
import type { ProgramText } from '#core/program/program-text';
import { type RunStart, simulate } from './simulate';
import { Timekeeper } from './timetable';
import { STROKE, type Toolpath } from './toolpath';

/** How far, in mm, the chords that draw an arc may stray from it. */
const CHORD_TOLERANCE = 0.01;

/** Works out the picture of a program. It runs on copies, and changes nothing. */
export function previewToolpath(
  program: ProgramText,
  start: RunStart,
  programs: ProgramLibrary,
): Toolpath {
  const polyline = new Polyline();
  let line = 0;
  const timekeeper = new Timekeeper(start.conditions.tool);
  const { seconds, mFunctions, diagnostics, machine } = simulate(
    { dialect: fagor, program, start, programs, timekeeper },
    (step) => {
      if (step.source.program === program) line = step.source.line;
      if (isMove(step)) polyline.add(step, line);
    },
  );
  return {
    ...polyline.arrays(),
    seconds,
    timetable: timekeeper.timetable(),
    mFunctions,
    diagnostics,
    area: machine.area,
  };
}

class Polyline {
  private points = new Float32Array(3 * 1024);
  private strokes = new Uint8Array(1024);
  private moveNumbers = new Uint32Array(1024);
  private lines = new Uint32Array(1024);
  private line = 0;
  private count = 0;
  private moves = 0;
  private toolLength = NaN;

  add(move: Move, line: number): void {
    this.line = line;
    this.moves++;
    // A new tool's tip starts somewhere else.
    if (move.source.conditions.toolLength !== this.toolLength) {
      this.toolLength = move.source.conditions.toolLength;
      this.addPoint(move, 0, STROKE.rapid);
    }
    const stroke = move.pace.kind === 'rapid' ? STROKE.rapid : STROKE.cut;
    const chords = move.kind === 'arc' ? chordCount(move, CHORD_TOLERANCE) : 1;
    for (let chord = 1; chord <= chords; chord++) this.addPoint(move, chord / chords, stroke);
  }

  arrays(): Pick<Toolpath, 'points' | 'strokes' | 'moveNumbers' | 'lines'> {
    return {
      points: this.points.slice(0, 3 * this.count),
      strokes: this.strokes.slice(0, this.count),
      moveNumbers: this.moveNumbers.slice(0, this.count),
      lines: this.lines.slice(0, this.count),
    };
  }

  private addPoint(move: Move, fraction: number, stroke: number): void {
    if (this.count === this.strokes.length) this.grow();
    const at = this.count++;
    this.points[3 * at] = coordinateAt(move, AXIS.X, fraction);
    this.points[3 * at + 1] = coordinateAt(move, AXIS.Y, fraction);
    this.points[3 * at + 2] = coordinateAt(move, AXIS.Z, fraction) - this.toolLength;
    this.strokes[at] = stroke;
    this.moveNumbers[at] = this.moves;
    this.lines[at] = this.line;
  }

  private grow(): void {
    const { points, strokes, moveNumbers, lines } = this;
    (this.points = new Float32Array(2 * points.length)).set(points);
    (this.strokes = new Uint8Array(2 * strokes.length)).set(strokes);
    (this.moveNumbers = new Uint32Array(2 * moveNumbers.length)).set(moveNumbers);
    (this.lines = new Uint32Array(2 * lines.length)).set(lines);
  }
}
