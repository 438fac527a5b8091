import { describe, expect, test } from 'vitest';
import { attempt, codeOf, ends, errorOf, run, trace } from '../../support/programs';

const tools = { 1: { radius: 4, radiusWear: 1 }, 2: { radius: 2 } };
const cut = (source, general = {}) => trace(`G1 F100 T1 | ${source}`, { tools, general });
const failure = (source) => errorOf(`G1 F100 T1 | ${source}`, { tools });

describe('corners', () => {
  // The tool is on the right of a path that turns left at X40 Y0.
  const outside = (next, cornerMode) => cut(`G42 X10 | X40 | ${next}`, { cornerMode }).slice(1);

  test('an inside corner is where the two offset paths cross', () => {
    expect(cut('G41 X10 | X40 | Y30')).toEqual(['line 10 5 0', 'line 35 5 0', 'line 35 30 0']);
  });

  test('a line meets an arc inside a corner', () => {
    // The offset circle has radius 13 about X40 Y0, and meets Y5 twelve short of its centre.
    expect(cut('G41 X10 | X32 | G2 X48 I8')[1]).toBe('line 28 5 0');
  });

  test.each([
    [0, ['line 45 -5 0', 'line 45 30 0']],
    [1, ['line 40 -5 0', 'arc 45 0 0 about 40 0 0 by 90', 'line 45 30 0']],
    [2, ['line 45 -5 0', 'line 45 30 0']],
  ])('a square outside corner with COMPMODE %i', (mode, expected) => {
    expect(outside('Y30', mode)).toEqual(expected);
  });

  // Heading (-7, 24)/25 is a turn of 106.26°, and the tangent of half of that is 4/3.
  test('a sharper corner is cut across with COMPMODE 0, and pointed with COMPMODE 2', () => {
    expect(outside('X33 Y24', 0)).toEqual(['line 45 -5 0', 'line 46.2 -3.4 0', 'line 37.8 25.4 0']);
    expect(outside('X33 Y24', 2)).toEqual(['line 46.6667 -5 0', 'line 37.8 25.4 0']);
  });

  test.each([0, 1, 2])('over 300° the corner is round with COMPMODE %i', (mode) => {
    expect(outside('X0 Y30', mode)[1]).toBe('arc 43 4 0 about 40 0 0 by 143.13');
  });

  test('a path that doubles back is followed round its tip', () => {
    expect(outside('X10', 0)[1]).toBe('arc 40 5 0 about 40 0 0 by 180');
  });

  test('an arc is left along its tangent to reach a square corner', () => {
    expect(cut('G42 X10 | G3 X20 Y10 J10 | G1 X0').slice(1)).toEqual([
      'arc 25 10 0 about 10 10 0 by 90',
      'line 25 15 0',
      'line 0 15 0',
    ]);
  });
});

describe('approach and departure', () => {
  test('inside a corner the tool goes straight to the point beside the contour', () => {
    expect(cut('G41 X20 | Y30 | G40 X0')).toEqual(['line 15 0 0', 'line 15 30 0', 'line 0 30 0']);
  });

  test('outside a corner it goes round, unless COMPTYPE says otherwise', () => {
    expect(cut('G42 X20 | Y30 | G40 X0')).toEqual(['line 25 -5 0', 'line 25 35 0', 'line 0 30 0']);
    expect(cut('G42 X20 | Y30 | G40 X0', { compensationType: 101 })).toEqual([
      'line 25 0 0',
      'line 25 30 0',
      'line 0 30 0',
    ]);
  });

  test('a first move outside the plane steps aside for the contour that follows', () => {
    expect(cut('G41 Z-2 | G2 X20 I10 | G1 G40 Z5')).toEqual([
      'line -5 0 -2',
      'arc 25 0 -2 about 10 0 -2 by -180',
      'line 20 0 5',
    ]);
  });

  test('with COMPTYPE 0 such moves change nothing in the plane', () => {
    expect(cut('G41 Z-2 | X20 | X40 | G40 Z5 | X50', { compensationType: 0 })).toEqual([
      'line 0 0 -2',
      'line 20 5 -2',
      'line 40 5 -2',
      'line 40 5 5',
      'line 50 0 5',
    ]);
  });

  test('G53 suspends compensation for its block', () => {
    expect(cut('G41 X10 | X20 | G53 X30 | X40 | X50').slice(2)).toEqual([
      'line 30 0 0',
      'line 40 5 0',
      'line 50 5 0',
    ]);
  });
});

describe('look-ahead', () => {
  test('passes over plunges and other blocks, which happen at the corner', () => {
    expect(cut('G41 X10 | X40 | M8 | Z-3 | G4 K10 | Y30').slice(1)).toEqual([
      'line 35 5 0',
      'line 35 5 -3',
      'line 35 30 -3',
    ]);
  });

  test('reaches over 18 such blocks, and no more', () => {
    expect(failure(`G41 X10 | ${'M8 | '.repeat(18)}X20`)).toBe('no error');
    expect(failure(`G41 X10 | ${'M8 | '.repeat(19)}X20`)).toBe('21:1 1000');
  });

  test('G04 ends the move before it square, and the damage is pointed out', () => {
    const source = 'G1 F100 T1 | G41 X10 | X40 | G4 | Y30';
    expect(ends(source, { tools }).slice(1)).toEqual([
      [40, 5, 0],
      [35, 30, 0],
    ]);
    expect(run(source, { tools }).diagnostics).toMatchObject([
      { code: 'compensation-interrupted', line: 5 },
    ]);
  });

  test('after G04 the next corner is a true one again', () => {
    expect(cut('G41 X10 | X20 | G4 | X40 | Y30').slice(2)).toEqual(['line 35 5 0', 'line 35 30 0']);
    expect(cut('G42 X10 | X20 | G4 | X40 | Y30', { compensationType: 101 })[2]).toBe(
      'line 45 -5 0',
    );
  });

  test('a move whose corner is never settled is not made', () => {
    const { moves } = attempt('G1 F100 T1 | G41 X10 | X40 | G199', { tools });
    expect(moves.map(({ source }) => source.line)).toEqual([2]);
  });
});

describe('changes along the way', () => {
  test('on a straight path the tool crosses square to the other side', () => {
    expect(cut('G41 X10 | X20 | G42 X40').slice(1)).toEqual([
      'line 20 5 0',
      'line 20 -5 0',
      'line 40 -5 0',
    ]);
  });

  test('at a corner it changes sides where the offset paths cross', () => {
    expect(cut('G41 X10 | X20 | G42 Y30').slice(1)).toEqual(['line 25 5 0', 'line 25 30 0']);
  });

  test('it changes sides between two arcs, and in a block that goes nowhere', () => {
    expect(cut('G41 X10 | G3 X20 Y10 J10 | G42 G2 X30 Y20 I10').slice(1)).toEqual([
      'arc 15 10 0 about 10 10 0 by 90',
      'line 25 10 0',
      'arc 30 15 0 about 30 10 0 by -90',
    ]);
    expect(cut('G41 X10 | X20 | G42 X20 | X40')).toEqual(cut('G41 X10 | X20 | G42 X40'));
  });

  test('a new radius holds from the start of its block', () => {
    expect(cut('G41 X10 | X20 | X40 D2').slice(1)).toEqual([
      'line 20 5 0',
      'line 20 2 0',
      'line 40 2 0',
    ]);
  });
});

test('a tool that exactly fills an inside arc waits at its centre', () => {
  expect(cut('G41 X10 | X20 | G3 X25 Y5 J5 | G1 Y30').slice(1)).toEqual([
    'line 20 5 0',
    'line 20 30 0',
  ]);
});

test.each([
  ['G18', 'G41 Z10 | Z40 | X30', [5, 0, 35]],
  ['G19', 'G41 Y10 | Y40 | Z30', [0, 35, 5]],
])('left and right follow the plane in %s', (plane, contour, corner) => {
  expect(ends(`${plane} G1 F100 T1 | ${contour}`, { tools })[1]).toEqual(corner);
});

test.each([
  ['G41 G2 X60 I30', '2:1 0210'],
  ['G41 X10 | G2 X20 I5 | G40 X30 I5', '4:1 0210'],
  ['G41 | G2 X60 I30', '3:1 1065'],
  ['G41 X10 | X20 | G40 | G2 X60 I20', '5:1 1066'],
  ['G41 X10 | X20 | G3 X24 Y4 J4', '4:1 1067'],
  ['G41 X10 | X20 | Y8 | X0', '4:1 1068'],
  ['G41 X10 | X20 | G3 X20 Y4 R20 | G1 X0', '4:1 1070'],
  ['G41 X10 | G18', '3:1 1071'],
])('%s is refused at %s', (source, expected) => expect(failure(source)).toBe(expected));

test('a step lower than the radius can be cut with square corners, but not with round ones', () => {
  const step = 'G1 F100 T1 | G41 X10 | X20 | Y3 | X40';
  expect(ends(step, { tools }).slice(1, 3)).toEqual([
    [15, 5, 0],
    [15, 8, 0],
  ]);
  expect(errorOf(step, { tools, general: { cornerMode: 1 } })).toBe('4:1 1068');
});

test('the limits hold for the compensated path', () => {
  const axis = { Y: { lowerLimit: -10, upperLimit: 4 } };
  expect(codeOf('G41 G1 X10 F100 T1 | X20', { tools, axis })).toBe('1156');
});
