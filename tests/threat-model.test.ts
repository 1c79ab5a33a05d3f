import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

test('every “Cannot” of the threat model names a test that exists', () => {
  const claims = read('docs/threat-model.md')
    .split(/^- \*\*Cannot\*\*/m)
    .slice(1);
  expect(claims.length).toBeGreaterThan(30);
  for (const claim of claims) {
    const text = claim.split(/^(?:- |#)/m)[0].replace(/\s+/g, ' ');
    const named = [...text.matchAll(/`([\w/.-]+\.ts)`, “([^”]+)”/g)];
    expect(named, text).not.toEqual([]);
    for (const [, file, title] of named)
      expect(read(`tests/${file}`).includes(title), `${file}: ${title}`).toBe(true);
  }
});
