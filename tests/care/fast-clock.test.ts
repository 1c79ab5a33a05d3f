import { expect, onTestFinished, test } from 'vitest';
import { CareScene } from '../../cli/care-scene.ts';
import { playCareStep } from '../../cli/play-care-drill.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';

test('a press for tomorrow’s dose, under a clock that is ahead, is told, and that dose is still prompted', async () => {
  const noon = Date.UTC(2027, 0, 20, 12);
  const scene = await CareScene.open('UTC', noon);
  onTestFinished(() => scene.close());
  await playCareStep(scene, { do: 'add', id: 'insulin', times: ['08:00'], time: noon });
  Object.assign(scene, { isOnline: false, skew: 20 * HOUR + MINUTE });
  await scene.startTablet();
  await scene.press(scene.prompts[0]);
  await playCareStep(scene, { do: 'online', time: noon + MINUTE });
  expect(scene.mails).toBe(1);
  await scene.advanceTo(noon + DAY - 4 * HOUR);
  expect(scene.prompts).toHaveLength(1);
  expect((await scene.record()).filter(({ takenAt }) => takenAt !== null)).toEqual([]);
});
