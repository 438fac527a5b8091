/** Signs and letters met in shop comments that Unicode does not decompose. */
const SPELLED_OUT: Readonly<Record<string, string>> = {
  Ø: 'O',
  '⌀': 'DIA',
  Æ: 'AE',
  Œ: 'OE',
  Ł: 'L',
  Μ: 'U',
  '°': 'DEG',
  '±': '+/-',
  '×': 'X',
  '⁄': '/',
  '–': '-',
  '—': '-',
  '‘': "'",
  '’': "'",
  '“': "''",
  '”': "''",
};

/**
 * Spells a comment or a message in upper-case, printable ASCII. Losing its eighth bit, an accented
 * letter could arrive as XOFF or an end character. No stand-in is ever a quote or a semicolon, so
 * the text ends where it ended before.
 */
export function toAscii(text: string): string {
  return text.toUpperCase().replace(/[^ -~]/gu, standIn);
}

function standIn(character: string): string {
  if (/[\s\p{Cc}]/u.test(character)) return ' ';
  const parts = character.normalize('NFKD').replace(/\p{Mark}/gu, '');
  const spelled = parts.toUpperCase().replace(/[^A-Z\d .]/gu, (part) => SPELLED_OUT[part] ?? '?');
  // Without the space, 1½ would read as 11/2.
  return parts.includes('⁄') ? ` ${spelled}` : spelled;
}
