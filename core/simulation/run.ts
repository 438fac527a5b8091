import {
  diagnose,
  type Dialect,
  type Interpreter,
  type Surroundings,
} from '#core/dialects/dialect';
import type { MachineEvent, Sink, Step } from '#core/path/actions';
import { Path } from '#core/path/path';
import type { Diagnostic } from '#core/program/diagnostic';
import { ProgramFault } from '#core/program/fault';
import type { ProgramText } from '#core/program/program-text';

/** Steps that wait to be taken. It reuses its array, since it is emptied for every block. */
class Outbox implements Sink<Step> {
  private readonly steps: Step[] = [];
  private written = 0;
  private read = 0;

  get isEmpty(): boolean {
    return this.read === this.written;
  }

  push(step: Step): void {
    this.steps[this.written++] = step;
  }

  take(): Step | undefined {
    if (this.isEmpty) return undefined;
    const step = this.steps[this.read++];
    if (this.read === this.written) this.read = this.written = 0;
    return step;
  }

  /** Drops the steps at the end for which the test holds. */
  takeBack(test: (step: Step) => boolean): void {
    for (let last; !this.isEmpty && (last = this.steps[this.written - 1]) && test(last);) {
      this.written--;
    }
  }
}

/**
 * One run of a program through its dialect and the path stages. The estimate, the picture and the
 * machine all pull their steps from one of these, and it reads no further than they ask.
 */
export class Run {
  /** The error that ended the run. Every step before it is still handed out. */
  fault: Diagnostic | undefined;
  private readonly file: string;
  private readonly dialect: Dialect;
  private readonly interpreter: Interpreter;
  private readonly outbox = new Outbox();
  private readonly path: Path;
  private isOver = false;

  constructor(dialect: Dialect, program: ProgramText, surroundings: Surroundings) {
    const { machine } = surroundings;
    this.file = program.name;
    this.dialect = dialect;
    this.path = new Path(machine.setup.parameters, machine, this.outbox);
    this.interpreter = dialect.interpret(program, surroundings, this.path.input);
  }

  get blocks(): number {
    return this.interpreter.blocks;
  }

  get mFunctions(): number {
    return this.interpreter.mFunctions;
  }

  get isWaiting(): boolean {
    return !this.isOver && this.interpreter.isWaiting;
  }

  get localLevels(): readonly (readonly number[])[] {
    return this.interpreter.localLevels;
  }

  isUsing(file: string): boolean {
    return file === this.file || this.interpreter.isInside(file);
  }

  /** Undefined at the end of the program, at a fault, and while waiting for more of it. */
  next(): Step | undefined {
    while (this.outbox.isEmpty && !this.isOver) {
      this.readBlock();
      if (this.interpreter.isWaiting) break;
    }
    return this.outbox.take();
  }

  diagnosticOf({ severity, finding, source }: MachineEvent & { kind: 'warning' }): Diagnostic {
    return diagnose(this.dialect.errorNumber, severity, finding, source);
  }

  private readBlock(): void {
    try {
      this.isOver = !this.interpreter.step() && !this.interpreter.isWaiting;
      if (this.isOver) this.path.flush();
    } catch (error) {
      if (!(error instanceof ProgramFault)) throw error;
      this.endWith(error);
    }
  }

  /** No part of a faulty block is carried out, nor of the one being read when it came to light. */
  private endWith({ finding }: ProgramFault): void {
    const { place } = this.interpreter;
    this.isOver = true;
    this.fault = diagnose(this.dialect.errorNumber, 'error', finding, place);
    this.outbox.takeBack(
      ({ source }) =>
        source === finding.place ||
        (source.program === place.program && source.line === place.line),
    );
  }
}
