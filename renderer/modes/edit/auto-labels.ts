import type { EditorParameters } from '#core/control/protocol/edit-protocol';
import type { EditingLanguage } from '#core/dialects/editing-language';
import type { TextEditor } from './text/text-editor';

/** Automatic numbering. It passes over labels in use, since a second one could catch a jump. */
export class AutoLabels {
  private next: number | undefined;

  constructor(
    private readonly editor: Pick<TextEditor, 'lines'>,
    private readonly language: EditingLanguage,
    private readonly parameters: () => EditorParameters,
  ) {}

  restart(): void {
    this.next = undefined;
  }

  /** How the next block begins. Empty while numbering is off. */
  offer(): string {
    const { language } = this;
    const { numbersBlocks, start, step } = this.parameters();
    if (!numbersBlocks) return '';
    const used = new Set<number | undefined>();
    for (const line of this.editor.lines()) used.add(language.labelOf(line));
    // The count moves on only once its label is in the program, so an abandoned block uses none.
    this.next ??= start;
    while (used.has(this.next)) this.next += step;
    return this.next <= language.highestLabel ? language.labelText(this.next) : '';
  }
}
