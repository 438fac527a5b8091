import { fault } from '#core/program/fault';
import { ProgramText } from '#core/program/program-text';

const NAME = 'SERIAL LINE';

/** The sender is held once this many characters wait to be read. */
const BUFFER_CHARACTERS = 1024;

/** A program that the control runs as it comes down its serial line. */
export class SerialFeed {
  /** What the run begins with, before anything has come. */
  readonly opening = new ProgramText(NAME, '', { firstLine: 1 });
  private lines: string[] = [];
  private firstLine = 1;
  private state: 'open' | 'ended' | 'broken' | 'ignored' = 'open';

  get isFull(): boolean {
    return this.lines.reduce((sum, line) => sum + line.length + 1, 0) >= BUFFER_CHARACTERS;
  }

  take(lines: readonly string[]): void {
    if (this.state === 'open') this.lines.push(...lines);
  }

  close(isWhole: boolean): void {
    if (this.state === 'open') this.state = isWhole ? 'ended' : 'broken';
  }

  /** Whatever follows M30 is taken and dropped, so that the sender can finish. */
  ignoreRest(): void {
    this.state = 'ignored';
    this.lines = [];
  }

  nextPiece(): ProgramText | 'waiting' | undefined {
    const { lines, firstLine, state } = this;
    if (lines.length === 0) {
      if (state === 'broken') throw fault('serial-line-broke-off');
      return state === 'open' ? 'waiting' : undefined;
    }
    this.lines = [];
    this.firstLine += lines.length;
    return new ProgramText(NAME, lines.join('\n'), { firstLine });
  }
}
