import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const VALUE_IMPORT = /^(?:import|export) (?!type )[^;]*? from '((?:#core|\.)[^']*)';/gm;

function importsOf(file: string): string[] {
  return Array.from(readFileSync(join(ROOT, file), 'utf8').matchAll(VALUE_IMPORT), ([, name]) =>
    name.startsWith('#') ? join(`${name.slice(1)}.ts`) : join(dirname(file), `${name}.ts`),
  );
}

// In a cycle, whether a module's tables exist yet depends on which module was loaded first.
it('has no module in core that imports itself by way of others', () => {
  const cycles: string[] = [];
  const seen = new Set<string>();
  function visit(file: string, way: string[]): void {
    if (way.includes(file)) cycles.push([...way.slice(way.indexOf(file)), file].join(' > '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of importsOf(file)) visit(next, [...way, file]);
  }
  for (const name of readdirSync(join(ROOT, 'core'), { recursive: true, encoding: 'utf8' }))
    if (name.endsWith('.ts')) visit(join('core', name), []);
  expect(cycles).toEqual([]);
});
