// Circles' signed histories, with what release 0.2 counted from them. No upgrade may change a circle's past.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { members } from '../../shared/circles/weights.ts';
import { wireSchema } from '../../shared/statement/schema.ts';
import { verifyStatement } from '../../shared/statement/statement.ts';
import { sample, samplePath } from './samples.ts';

const NAMES = readdirSync(samplePath('histories')).map((file) => file.replace(/\.json$/, ''));

test.each(NAMES)('the history %s of 0.2 verifies, and counts as it did', async (name) => {
  const { circle: id, relay, pins, statements: wires, counts } = sample(`histories/${name}`);
  const statements = await Promise.all(wires.map((wire) => verifyStatement(wireSchema.parse(wire), relay)));
  expect(statements).not.toContain(null);

  const now = counts.map(({ time }) => {
    const circle = evaluate(statements, pins, time).circles.get(id);
    return {
      time,
      level: circle.level,
      phone: circle.phone.address.key,
      waiting: [...circle.requests.keys()],
      refused: [...circle.refused.keys()],
      members: members(circle).map(({ member }) => member),
      events: circle.events.map(({ type }) => type),
    };
  });
  expect(now).toEqual(counts);
});
