// Random schedules, edits, outages and clock changes, through a real relay and the tablet's own logic. What should
// have happened is worked out here from the steps alone.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { CareScene } from '../../cli/care-scene.ts';
import { playCareStep } from '../../cli/play-care-drill.ts';
import { outcomeOf } from '../../shared/care/doses.ts';
import { addDays, instantOf, localTime } from '../../shared/care/schedule.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';

const numRuns = Number(process.env.STEWARD_FUZZ_RUNS ?? (process.env.STEWARD_SOAK ? 300 : 16));
const seed = Number(process.env.STEWARD_FUZZ_SEED ?? 1);

// Each begins a day before its clocks change.
const PLACES = [
  ['Europe/London', '2027-03-27'],
  ['America/New_York', '2027-11-06'],
  ['Australia/Lord_Howe', '2027-10-02'],
  ['Asia/Kolkata', '2027-06-01'],
];
const TIMES = ['00:10', '01:30', '08:00', '09:00', '13:00', '18:00', '23:45'];

const id = fc.constantFrom('a', 'b');
const times = fc.subarray(TIMES, { minLength: 1, maxLength: 3 });
const action = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      do: fc.constant('set'),
      id,
      times,
      inDays: fc.constantFrom(0, 0, 1, 2),
      again: fc.boolean(),
    }),
  },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('stop'), id }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('away'), hours: fc.integer({ min: 1, max: 20 }) }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constantFrom('offline', 'online', 'restart') }) },
  {
    weight: 1,
    arbitrary: fc.record({
      do: fc.constant('clock'),
      by: fc.constantFrom(0, HOUR, -HOUR, 5 * HOUR, -DAY, DAY, -2500 * DAY),
    }),
  },
);
const story = fc.record({
  place: fc.constantFrom(...PLACES),
  first: times,
  steps: fc.array(fc.tuple(fc.integer({ min: 1, max: 600 }), action), { minLength: 8, maxLength: 14 }),
  // Whether each prompt in turn is answered.
  answers: fc.array(fc.constantFrom(true, true, false), { minLength: 7, maxLength: 7 }),
});

/** Whether the steps up to a time put a medicine at `due`. */
function isScheduled(edits, zone, name, due, asOf) {
  const { day } = localTime(due, zone);
  const known = edits.filter((edit) => edit.id === name && edit.time <= asOf);
  const edit = known.findLast(({ from = '' }) => from <= day);
  return (edit?.times ?? []).some((time) => instantOf(day, time, zone) === due);
}

async function play({ place: [zone, firstDay], first, steps, answers }) {
  const began = instantOf(firstDay, '05:00', zone);
  const scene = await CareScene.open(zone, began);
  const seen = {
    edits: [],
    aways: [],
    prompted: new Map(),
    pressed: new Map(),
    cutOff: [],
    repeats: [],
    phantoms: [],
  };
  let syncedAt = began;
  scene.onStop = () => {
    if (scene.isOnline) syncedAt = scene.now;
    else seen.cutOff.push({ from: syncedAt, to: scene.now });
    for (const { id, due, reminder } of scene.prompts) {
      const key = `${id} ${due}`;
      if (seen.pressed.has(key)) seen.repeats.push(key);
      const moments = [
        Math.min(due, syncedAt),
        syncedAt,
        ...seen.edits.map(({ time }) => time).filter((time) => time <= syncedAt),
      ];
      if (!moments.some((asOf) => isScheduled(seen.edits, zone, reminder.text, due, asOf)))
        seen.phantoms.push(key);
      if (!seen.prompted.has(key))
        seen.prompted.set(key, {
          name: reminder.text,
          due,
          answer: answers[seen.prompted.size % answers.length],
        });
    }
  };

  async function pass(until) {
    while (scene.now < until) {
      await scene.advanceTo(Math.min(until, scene.now + 95 * MINUTE));
      for (const dose of scene.prompts) {
        const key = `${dose.id} ${dose.due}`;
        if (!seen.prompted.get(key).answer) continue;
        // A tablet that is a day fast shows tomorrow's dose, which must come again tomorrow.
        const isAnotherDays = dose.due > scene.now + 12 * HOUR;
        if (isAnotherDays) continue;
        seen.pressed.set(key, { name: dose.reminder.text, due: dose.due });
        await scene.press(dose);
      }
    }
  }

  async function act(step) {
    const time = scene.now;
    const isRunning = Object.values(scene.settings.reminders).some(({ text }) => text === step.id);
    if (step.do === 'set') {
      const from = step.inDays > 0 && isRunning ? addDays(localTime(time, zone).day, step.inDays) : undefined;
      seen.edits.push({ ...step, time, from });
      await playCareStep(scene, { ...step, time, from, do: isRunning ? 'change' : 'add' });
    } else if (step.do === 'stop') {
      seen.edits.push({ ...step, time });
      if (isRunning) await playCareStep(scene, { ...step, time });
    } else if (step.do === 'away') {
      const away = { from: time, until: time + step.hours * HOUR };
      for (const earlier of seen.aways) earlier.until = Math.min(earlier.until, time);
      seen.aways.push({ ...away });
      await scene.change({ 'person.away': away });
    } else if (step.do === 'clock') {
      scene.skew = step.by;
      await scene.settle();
    } else if (step.do === 'restart') await scene.startTablet();
    else await playCareStep(scene, { ...step, time });
  }

  try {
    await act({ do: 'set', id: 'a', times: first });
    for (const [minutes, step] of steps) {
      await pass(scene.now + minutes * MINUTE);
      await act(step);
    }
    await act({ do: 'online' });
    await pass(scene.now + 3 * HOUR);
    return { ...seen, zone, began, ended: scene.now, record: await scene.record() };
  } finally {
    await scene.close();
  }
}

function check(
  { zone, began, ended, edits, aways, prompted, pressed, cutOff, repeats, phantoms, record },
  tally,
) {
  expect({ repeats, phantoms }).toEqual({ repeats: [], phantoms: [] });
  const keyOf = ({ id, due }) => `${id} ${due}`;
  expect(new Set(record.map(keyOf)).size).toBe(record.length);
  expect(
    record
      .filter(({ takenAt }) => takenAt !== null)
      .map(keyOf)
      .sort(),
  ).toEqual([...pressed.keys()].sort());

  for (let day = localTime(began, zone).day; instantOf(day, null, zone) < ended; day = addDays(day, 1)) {
    for (const [name, time] of ['a', 'b'].flatMap((one) => TIMES.map((at) => [one, at]))) {
      const due = instantOf(day, time, zone);
      const isEditedAsDue = edits.some((edit) => edit.time === due) || aways.some(({ from }) => from === due);
      if (due < began || due > ended - HOUR || isEditedAsDue || !isScheduled(edits, zone, name, due, due))
        continue;
      const wasPrompted = [...prompted.values()].some((one) => one.name === name && one.due === due);
      const listed = record.filter((dose) => dose.reminder.text === name && dose.due === due);
      const outcome = listed[0] && outcomeOf(listed[0], ended);
      const wasCutOff = cutOff.some(({ from, to }) => from < due + 2 * HOUR && due <= to);
      const isAway = aways.some(({ from, until }) => from <= due && due < until);
      const earlier = [...pressed.values()].filter(
        (one) => one.name === name && localTime(one.due, zone).day === day,
      );
      const changes = edits.filter((edit) => edit.id === name && edit.do === 'set');
      // Said to be the same on that day, or heard of late by a tablet, which then goes by the words.
      const isVouchedFor =
        earlier.length > 0 &&
        changes.some(
          (edit) =>
            edit.time <= due && (localTime(edit.time, zone).day === day ? !edit.again : cutOff.length > 0),
        );
      const isMovedOn = changes.some((edit) => edit.time > due && edit.time < due + 30 * MINUTE);
      const what = `${name} on ${day} at ${time}`;

      if (!outcome) expect(isVouchedFor || isMovedOn, `${what} is not in the record`).toBe(true);
      else if (isAway && !wasCutOff) expect([outcome, wasPrompted], what).toEqual(['skipped', false]);
      else if (!wasCutOff) expect([wasPrompted, outcome === 'unknown'], what).toEqual([true, false]);
      else if (!wasPrompted) expect(['unknown', 'skipped', 'missed'], what).toContain(outcome);
      tally.add(outcome ?? 'same');
    }
  }
}

test('every dose is prompted once or accounted for, and is taken only by its own press', async () => {
  const tally = new Set();
  await fc.assert(
    fc.asyncProperty(story, async (one) => check(await play(one), tally)),
    { seed, numRuns, endOnFailure: true },
  );
  expect([...tally]).toEqual(expect.arrayContaining(['taken', 'late', 'missed', 'unknown', 'skipped']));
}, 3_600_000);
