export const COLOURS = {
  cut: '#3f9bf0',
  rapid: '#d9823b',
  done: '#6cf5a4',
  rapidDone: '#ffd9a0',
  marked: '#ffdf3d',
  grid: '#8fa3c8',
  tool: '#f2cf5b',
  holder: '#b4bcc8',
} as const;
