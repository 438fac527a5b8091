import { join } from 'node:path';
import { format } from 'prettier';
import { expect, it } from 'vitest';
import titles from '#assets/locales/en/fagor.json';
import { G_CODES } from '#core/dialects/fagor/codes/g-codes';
import { M_CODES } from '#core/dialects/fagor/codes/m-codes';
import { EXPRESSION_WORDS } from '#core/dialects/fagor/language/expression';
import {
  SUPPORTED_STATEMENTS,
  UNSUPPORTED_STATEMENTS,
} from '#core/dialects/fagor/language/statement';
import { codeName } from '#core/dialects/fagor/syntax/words';
import { ALWAYS_ZERO } from '#core/dialects/fagor/variables/variable';
import { VARIABLE_GROUPS } from '#core/dialects/fagor/variables/variables';

const PAGE = join(import.meta.dirname, '../../docs/8055-codes.md');

const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

const support = (isSupported) => (isSupported ? 'Yes' : '**No**');

function titleOf(name) {
  expect(titles).toHaveProperty([name]);
  return titles[name];
}

function gCodeRows() {
  return [...G_CODES].map(([number, { unsupported, isActive }]) => {
    const name = codeName('G', number);
    return [name, titleOf(name), isActive ? 'Modal' : '', support(!unsupported)];
  });
}

function statementRows() {
  return [...SUPPORTED_STATEMENTS, ...UNSUPPORTED_STATEMENTS]
    .sort()
    .map((name) => [name, titleOf(name), support(SUPPORTED_STATEMENTS.includes(name))]);
}

function stateOf({ missing, read, write }) {
  if (missing) return '**No**';
  if (read === ALWAYS_ZERO.read) return 'Read; always 0';
  return [read && 'Read', write && (read ? 'write' : 'Write')].filter(Boolean).join(', ');
}

function variableRows() {
  return Object.entries(VARIABLE_GROUPS).flatMap(([group, tables]) => {
    const byState = new Map();
    for (const [stem, variable] of tables.flatMap(Object.entries)) {
      const name = stem + (variable.perAxis ? '(X-C)' : '') + (variable.index ? 'n' : '');
      byState.set(stateOf(variable), [...(byState.get(stateOf(variable)) ?? []), name]);
    }
    return [...byState].map(([state, names]) => [
      titleOf(`variables.${group}`),
      state,
      names.sort().join(', '),
    ]);
  });
}

const page = () => `# 8055 codes, statements and variables

This page is generated from the interpreter's own tables: \`npx vitest run test/docs -u\` writes it.
What is marked **No** ends the run with an error that names it. [The 8055 language](8055-language.md)
lists the choices made where the manual is silent.

## G codes

${table(['Code', 'Does', 'Kind', 'Supported'], gCodeRows())}

## M codes

Any other M code is the machine builder's. It calls its subroutine if the M function table gives it
one, and gets a note if the table lacks it.

${table(
  ['Code', 'Does'],
  [...M_CODES.keys()].map((code) => [codeName('M', code), titleOf(codeName('M', code))]),
)}

## Statements

${table(['Statement', 'Does', 'Supported'], statementRows())}

## Operators and functions

${EXPRESSION_WORDS.map((word) => `\`${word}\``).join(' ')}

## Variables

(X-C) stands for an axis's letter, and n for an index.

${table(['Group', 'Supported', 'Variables'], variableRows())}
`;

it('lists every code, statement and variable in the docs', async () => {
  await expect(await format(page(), { parser: 'markdown' })).toMatchFileSnapshot(PAGE);
});
