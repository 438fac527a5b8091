import type { Field } from '#core/dialects/fagor/help/forms';
import { text } from '#core/messages/catalogue';

function fallbackText({ fallback = 'none' }: Field): string {
  return typeof fallback === 'number' ? String(fallback) : text(`help:fallback.${fallback}`);
}

/** Whether the field must be filled in, and if not, what holds without it. */
export function needText(field: Field): string {
  const { need } = field;
  if (need === 'required') return text('help:need.required');
  if (need === 'optional') return text('help:need.optional', { fallback: fallbackText(field) });
  const letters = Array.from(need.letters).join(', ');
  return text(need.count === 1 ? 'help:need.oneOf' : 'help:need.twoOf', { letters });
}

/** What stands in an empty field. */
export function placeholderOf(field: Field): string {
  return field.need === 'optional' ? fallbackText(field) : needText(field);
}
