import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/root.ts';
import { en as whole } from '../../shared/messages/en/index.ts';
import { en as part } from '../../shared/messages/en/phone-page.ts';

test('the phone’s part of the catalogue has every key that its code can ask for', () => {
  const files = new Set([join(ROOT, 'companion/phone/main.tsx')]);
  const wanted = [];
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    const imports = [...source.matchAll(/from '(\.[^']+)'/g)].map(([, path]) => join(dirname(file), path));
    for (const path of imports) if (existsSync(path) && !path.includes('/messages/en/')) files.add(path);
    for (const [, key] of source.matchAll(/['`]([a-z]\w*\.[\w.${}-]+)['`]/g)) {
      const pattern = new RegExp(`^${key.replace(/\$\{\w+\}/g, '[\\w-]+').replace(/[${}]/g, '')}$`);
      wanted.push(
        ...Object.keys(whole).filter((one) => (key.includes('$') ? pattern.test(one) : one === key)),
      );
    }
  }
  expect(wanted.length).toBeGreaterThan(300);
  // The phone never asks for this one, though one of its patterns fits it.
  expect(wanted.filter((key) => !(key in part))).toEqual(['countdown.countersign']);
});
