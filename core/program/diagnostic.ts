import { type Message, textOf } from '#core/messages/catalogue';

export type Severity = 'error' | 'warning' | 'note';

export interface Diagnostic {
  readonly severity: Severity;
  /** The control's own error number where it has one, else a name such as `endless-loop`. */
  readonly code: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: Message;
}

/** An error that no block is at fault for. */
export function controlError(key: Message['key'], code = ''): Diagnostic {
  return { severity: 'error', code, file: '', line: 0, column: 0, message: { key } };
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, code, message } = diagnostic;
  return `${file}:${line}:${column}: ${severity} ${code}: ${textOf(message)}`;
}

/** For a list of messages, in which the place must be part of the text. */
export function asMessage({ file, line, message }: Diagnostic): Message {
  return { key: 'translation:tape.warning', values: { file, line, text: message } };
}
