import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const above = (folder: string): string =>
  existsSync(join(folder, 'package.json')) || dirname(folder) === folder ? folder : above(dirname(folder));

/** The top of this checkout, or of the installed package, in which this code is bundled under out/. */
export const ROOT: string = above(import.meta.dirname);

/** Where a dependency is, or else where it would be. An installer may have put it beside this package. */
export function packageFolder(name: string): string {
  const places = (createRequire(join(ROOT, 'package.json')).resolve.paths(name) ?? []).map((one) =>
    join(one, name),
  );
  return places.find((place) => existsSync(place)) ?? join(ROOT, 'node_modules', name);
}
