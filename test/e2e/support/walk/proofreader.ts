import { englishOf, type MessageKey, text } from '#core/messages/catalogue';
import { english } from '#core/messages/texts/english';
import { isClipped } from './clipping';

const KEYS = Object.entries(english).flatMap(([section, entries]) =>
  Object.keys(entries).map((key) => `${section}:${key}` as MessageKey),
);

/** A key that is not in the catalogue is shown as it is. */
const RAW_KEY = new RegExp(String.raw`\b(?:${Object.keys(english).join('|')}):\w`);
const UNFILLED = /\{\{|\}\}|\bundefined\b|\bNaN\b|\[object /;

/** These are typed into the parameter tables, whatever the language. */
const PARAMETER_VALUES = ['ON', 'OFF'];

/** Finds what is wrong with the texts on the page, in the language that is set when it is made. */
export class Proofreader {
  private readonly known = new Set(KEYS.map((key) => text(key)));
  /** Such a text was put into words before the language was known, or is not from the catalogue. */
  private readonly onlyEnglish = new Set(
    KEYS.map((key) => englishOf({ key })).filter(
      (words) => !this.known.has(words) && !PARAMETER_VALUES.includes(words),
    ),
  );

  *faultsIn(root: Element): Generator<string> {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode as Text;
      const words = node.data.trim();
      if (!words || !node.parentElement?.checkVisibility()) continue;
      if (this.isMissing(words)) yield `missing text "${words}"`;
      if (this.isProgramText(node.parentElement, words)) continue;
      if (this.onlyEnglish.has(words)) yield `English text "${words}"`;
      if (isClipped(node)) yield `clipped text "${words}"`;
    }
    for (const { ariaLabel } of root.querySelectorAll('[aria-label]')) {
      if (!ariaLabel || this.isMissing(ariaLabel)) yield `missing name "${ariaLabel}"`;
    }
  }

  private isMissing(words: string): boolean {
    return RAW_KEY.test(words) || UNFILLED.test(words);
  }

  /** A listing ends where the screen does, and is in no language of ours. */
  private isProgramText(element: Element, words: string): boolean {
    return !this.known.has(words) && getComputedStyle(element).fontFamily.includes('Mono');
  }
}
