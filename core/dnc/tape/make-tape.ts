import { FAGOR_FREE_TEXT } from '#core/dialects/fagor/syntax/free-text';
import { checkSyntax } from '#core/dialects/fagor/check';
import { fagor } from '#core/dialects/fagor/fagor';
import type { Message } from '#core/messages/catalogue';
import { Refusal } from '#core/messages/refusal';
import { BlockRefusal } from '#core/program/block-refusal';
import { asMessage } from '#core/program/diagnostic';
import { readHeader } from '#core/program/header';
import type { ProgramLibrary } from '#core/program/library';
import { ProgramText } from '#core/program/program-text';
import type { RunStart } from '#core/simulation/simulate';
import { stopsALoad } from '../block-check';
import { type Profile, speaksFagor } from '../profile';
import { type Restart, translate } from '../translate/translate';
import { cleanLines, ISO_FREE_TEXT, stripped, type TapeBlock, tapeRefusal, wordsOf } from './clean';
import { fagorHeader, type Framing, framingOf } from './framing';
import { labelOf, relabelled } from './labels';

/** A stored program, to be read whole or in pieces that take little memory. */
export interface ProgramSource {
  readonly name: string;
  whole(): ProgramText;
  pieces(): Generator<ProgramText, undefined>;
}

export interface TapeOrder {
  /** To be stored on the control, or to be run as it arrives. */
  readonly kind: 'send' | 'drip';
  readonly profile: Profile;
  readonly restart?: Restart;
  /** The machine whose tables a translation is to assume. */
  readonly start: RunStart;
}

/** Where a tape's blocks are put. */
export interface BlockStore {
  add(block: TapeBlock): void;
  clear(): void;
}

export interface TapeReport {
  readonly framing: Framing;
  readonly totalBytes: number;
  readonly blockCount: number;
  readonly isTranslated: boolean;
  readonly warnings: readonly Message[];
  readonly assumptions: readonly Message[];
  readonly preamble: readonly string[];
}

/** A control cannot look back along a serial line, nor keep a subroutine that comes down it. */
const JUMPS = /\(.*(GOTO|RPT|SUB)|G *0*66(?![\d.])/;
const CALLS = /\(.*(CALL|EXEC)/;
const NOT_IN_OUR_MEMORY = ['1057', '0069'];

/** Checks a program, and makes the blocks that are to go down the wire for it. */
export function makeTape(
  order: TapeOrder,
  source: ProgramSource,
  programs: ProgramLibrary,
  store: BlockStore,
): TapeReport {
  return new TapeMaker(order, source, store).make(programs);
}

class TapeMaker {
  private header: string | undefined;
  private blockCount = 0;
  private blockBytes = 0;
  private readonly warnings: Message[] = [];
  private readonly isFagor: boolean;

  constructor(
    private readonly order: TapeOrder,
    private readonly source: ProgramSource,
    private readonly store: BlockStore,
  ) {
    this.isFagor = speaksFagor(order.profile);
  }

  make(programs: ProgramLibrary): TapeReport {
    const { kind, profile, restart } = this.order;
    if (restart && !this.isFagor)
      throw new Refusal('translation:tape.notFagor', { machine: profile.name });
    if (!this.isFagor) this.warnings.push({ key: 'translation:tape.unchecked' });
    const translation = kind === 'drip' && this.isFagor ? this.drip(programs) : undefined;
    if (!translation) this.copy();
    if (this.blockCount === 0)
      throw new Refusal('translation:tape.empty', { file: this.source.name });

    const header = this.isFagor
      ? fagorHeader(readHeader(new ProgramText('', this.header ?? '')))
      : (this.header ?? '%');
    const framing = framingOf(profile, header);
    const { opening, lineEnd, closing } = framing;
    const size = this.blockBytes + this.blockCount * lineEnd.length;
    if (kind === 'send' && profile.freeMemory > 0 && size > profile.freeMemory) {
      const values = { size, free: profile.freeMemory, machine: profile.name };
      this.warnings.push({ key: 'translation:tape.tooLarge', values });
    }
    return {
      framing,
      totalBytes: opening.length + size + closing.length,
      blockCount: this.blockCount,
      isTranslated: translation !== undefined,
      warnings: this.warnings,
      assumptions: translation?.assumptions ?? [],
      preamble: translation?.preamble ?? [],
    };
  }

  /** Translates if that is needed, and gives nothing if the program can go as it is. */
  private drip(programs: ProgramLibrary): ReturnType<typeof translate> | undefined {
    const { source } = this;
    const { start, restart } = this.order;
    let [jumps, calls] = [false, false];
    for (const { text } of this.blocks(source.pieces())) {
      const words = /[(G]/.test(text) ? wordsOf(text, FAGOR_FREE_TEXT) : '';
      jumps ||= JUMPS.test(words);
      calls ||= CALLS.test(words);
    }
    if (!jumps && !calls && !restart) return undefined;

    const pieces = jumps || calls ? undefined : source.pieces();
    const nextPiece = (): ProgramText | undefined => pieces?.next().value;
    const program = nextPiece() ?? source.whole();
    try {
      const simulation = { dialect: fagor, program, start, programs, nextPiece };
      const translation = translate(simulation, (text, line) => this.add({ text, line }), restart);
      this.warnings.push(...translation.chores, ...translation.warnings.map(asMessage));
      return translation;
    } catch (error) {
      const isElsewhere =
        error instanceof BlockRefusal && NOT_IN_OUR_MEMORY.includes(error.diagnostic.code);
      if (!isElsewhere || jumps || restart) throw error;
      this.warnings.push({ key: 'translation:tape.callsStay' });
      this.store.clear();
      this.blockCount = this.blockBytes = 0;
      return undefined;
    } finally {
      pieces?.return(undefined);
    }
  }

  private copy(): void {
    const { source, isFagor } = this;
    const { kind, profile } = this.order;
    const blocks = this.blocks(
      checked(kind === 'send' ? [source.whole()] : source.pieces(), isFagor),
    );
    if (!isFagor || profile.labels === 'kept') for (const block of blocks) this.add(block);
    else if (kind === 'send')
      for (const block of relabelled([...blocks], source.name, profile)) this.add(block);
    // Nothing that is drip-fed as it is refers to a label.
    else
      for (const block of blocks)
        for (const bare of relabelled([block], source.name, { ...profile, labels: 'needed' }))
          this.add(bare);
  }

  /** The blocks without the header, which is kept. */
  private *blocks(pieces: Iterable<ProgramText>): Generator<TapeBlock> {
    let headerMayFollow = true;
    for (const piece of pieces) {
      for (const block of cleanLines(piece, this.isFagor ? FAGOR_FREE_TEXT : ISO_FREE_TEXT)) {
        const isHeader = block.text.startsWith('%');
        // Other controls take several programs on one tape.
        if (!isHeader || (!headerMayFollow && !this.isFagor)) yield block;
        else if (headerMayFollow) this.header = block.text;
        else throw tapeRefusal({ file: piece.name, line: block.line }, 'strayHeader');
        headerMayFollow &&= block.text.startsWith(';');
      }
    }
  }

  private add({ text: full, line }: TapeBlock): void {
    const { profile } = this.order;
    const text = stripped(full, this.isFagor ? FAGOR_FREE_TEXT : ISO_FREE_TEXT, profile);
    if (/^[/\d ]*$/.test(text) || (text === '*' && profile.kind === 'mefi')) return;
    if ((labelOf(text) ?? 0) > profile.highestLabel) {
      const values = { machine: profile.name, most: profile.highestLabel };
      throw tapeRefusal({ file: this.source.name, line }, 'labelTooHigh', values);
    }
    this.blockCount++;
    this.blockBytes += text.length;
    this.store.add({ text, line });
  }
}

/** A control breaks off at a faulty block without saying which. */
function* checked(pieces: Iterable<ProgramText>, isFagor: boolean): Generator<ProgramText> {
  for (const piece of pieces) {
    const fault = isFagor && checkSyntax(piece).find(stopsALoad);
    if (fault) throw new BlockRefusal(fault);
    yield piece;
  }
}
