/** A loop round more resources than a third of this goes unnoticed. */
const READS_KEPT = 24;

/** A program that has read a resource this often, with no move between, is waiting for it. */
const READS_OF_A_WAIT = 3;

/** Finds out which PLC resources a program is waiting for. */
export class Polling {
  private readonly reads: string[] = [];

  /** Those read on the loop's last round. */
  get awaited(): string[] {
    const { reads } = this;
    const last = reads.at(-1) ?? '';
    if (reads.filter((name) => name === last).length < READS_OF_A_WAIT) return [];
    return [...new Set(reads.slice(reads.lastIndexOf(last, -2)))].sort();
  }

  note(name: string): void {
    if (this.reads.push(name) > READS_KEPT) this.reads.shift();
  }

  forget(): void {
    if (this.reads.length > 0) this.reads.length = 0;
  }
}
