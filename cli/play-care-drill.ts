import { withAnswer } from '../shared/care/questions.ts';
import { localTime } from '../shared/care/schedule.ts';
import type { Reminder, Schedule } from '../shared/care/settings.ts';
import { atTimes, withSteps } from '../shared/care/stages.ts';
import { newItemId } from '../shared/care/values.ts';
import { instantAt, type CareDrill, type CareResult, type CareStep } from '../shared/drill/care-drill.ts';
import { MINUTE } from '../shared/time.ts';
import { CareScene } from './care-scene.ts';

const daily = (times: string[], start: string): Schedule =>
  atTimes([...new Set(times)].sort(), start, { unit: 'day', every: 1 });

/** It replaces whatever was planned from its date on. */
function changed(old: Reminder, step: Extract<CareStep, { do: 'change' }>, today: string): Reminder {
  const from = step.from ?? today;
  if (from > today) {
    const earlier = (old.steps ?? []).filter((one) => one.from < from);
    return withSteps(old, [...earlier, { from, text: old.text, schedule: daily(step.times, from) }]);
  }
  // A medicine that has not begun is not begun by a change of its times.
  const start = step.from ?? ('start' in old.schedule && !old.steps ? old.schedule.start : today);
  return withAnswer(withSteps({ ...old, schedule: daily(step.times, start) }, []), !step.again, step.time);
}

/** A medicine's text is its id in the drill. */
export async function playCareStep(scene: CareScene, step: CareStep): Promise<void> {
  await scene.advanceTo(step.time);
  const { reminders, 'person.zone': zone } = scene.settings;
  const today = localTime(step.time, zone).day;
  const [key = newItemId(), old] =
    Object.entries(reminders).find(([, { text }]) => 'id' in step && text === step.id) ?? [];
  switch (step.do) {
    case 'add': {
      const added: Reminder = {
        text: step.id,
        picture: null,
        kind: 'medication',
        schedule: daily(step.times, step.from ?? today),
        end: step.until ?? null,
        paused: false,
        skips: [],
        confirm: true,
        tell: { who: 'everyone', afterMinutes: 30 },
      };
      return scene.change({ reminders: { ...reminders, [key]: added } });
    }
    case 'change':
      return scene.change({ reminders: { ...reminders, ...(old && { [key]: changed(old, step, today) }) } });
    case 'stop':
      return scene.change({
        reminders: Object.fromEntries(Object.entries(reminders).filter(([id]) => id !== key)),
      });
    case 'done': {
      const prompt = scene.prompts.find(({ reminder }) => reminder.text === step.id);
      return prompt && scene.press(prompt);
    }
    case 'away':
      return scene.change({
        'person.away': { from: step.time, until: instantAt(step.until, zone, step.time) },
      });
    case 'offline':
    case 'online':
      scene.isOnline = step.do === 'online';
      return scene.settle();
    case 'wait':
  }
}

export async function playCareDrill({ care, steps }: CareDrill): Promise<CareResult[]> {
  const [first] = steps;
  if (!first) return [];
  const scene = await CareScene.open(care.zone, first.time - MINUTE);
  try {
    const results: CareResult[] = [];
    for (const step of steps) {
      await playCareStep(scene, step);
      const due = [...new Set(scene.prompts.map(({ reminder }) => reminder.text))].sort();
      const taken = (await scene.record()).filter(({ takenAt }) => takenAt !== null).length;
      results.push({ due, taken, mails: scene.mails });
    }
    return results;
  } finally {
    await scene.close();
  }
}
