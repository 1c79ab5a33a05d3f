import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EVENT_TYPES } from '../../shared/circles/events.ts';
import { vectorPath } from '../vectors.ts';
import { Model, playModel, type Drill } from './model.ts';
import { playRules } from './play.ts';
import { drillArbitrary } from './scenarios.ts';

const DRILLS = vectorPath('../drills');
const numRuns = Number(process.env.STEWARD_FUZZ_RUNS ?? 400);
const seed = Number(process.env.STEWARD_FUZZ_SEED ?? 1);

describe('the rules and the reference model', () => {
  it.skipIf(!existsSync(DRILLS))('both meet every expectation of the published drills', () => {
    for (const file of readdirSync(DRILLS).filter((name) => name.endsWith('.json'))) {
      const drill: Drill = JSON.parse(readFileSync(join(DRILLS, file), 'utf8'));
      const expected = drill.steps.map((step) => step.expect ?? {});
      expect(playModel(drill), file).toMatchObject(expected);
      expect(playRules(drill).results, file).toMatchObject(expected);
    }
  });

  it('agree at every step of random drills, which reach every event that a drill can', async () => {
    const unseen = new Set<string>(EVENT_TYPES);
    const reached = new Set<string>();
    await fc.assert(
      fc.property(drillArbitrary, (drill) => {
        const { story, results } = playRules(drill);
        const model = new Model(drill.members);
        expect(results).toEqual(drill.steps.map((step) => model.play(step)));
        for (const turn of model.reached) reached.add(turn);
        for (const { type } of story.circle.events) unseen.delete(type);
      }),
      { seed, numRuns },
    );
    expect([...unseen]).toEqual(['left', 'phrase-asked', 'phrase-cancelled']);
    expect([...reached].sort()).toEqual([
      'a flag ended with its vote',
      'a full circle',
      'a newcomer put out',
      'a removal undone',
      'admitted again',
      'an admission undone',
      'confirmed by a badge',
      'confirmed by a vouch',
      'confirmed by a week',
      'confirmed by a welcome',
      'confirmed by being alone',
      'put out, and back by an undo',
      'the daily limit',
    ]);
  });
});
