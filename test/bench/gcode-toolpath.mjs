// Interprets a file with gcode-toolpath, doing as little as possible with each move.
import { readFileSync } from 'node:fs';
import Toolpath from 'gcode-toolpath';

let moves = 0;
const count = () => moves++;
new Toolpath({ addLine: count, addArcCurve: count }).loadFromStringSync(
  readFileSync(process.argv[2], 'utf8'),
);
console.log(moves);
