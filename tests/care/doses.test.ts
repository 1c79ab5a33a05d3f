import { describe, expect, test } from 'vitest';
import { agendaAt } from '../../shared/care/agenda.ts';
import { describeChange } from '../../shared/care/describe.ts';
import { dosesBetween, outcomeOf } from '../../shared/care/doses.ts';
import { laggingBehind } from '../../shared/care/lagging.ts';
import { lookalikesIn } from '../../shared/care/lookalikes.ts';
import { merge, settleField } from '../../shared/care/merge.ts';
import { diff } from '../../shared/care/patch.ts';
import { ifSaved } from '../../shared/care/plans.ts';
import { answered, sameDoseQuestion, withAnswer } from '../../shared/care/questions.ts';
import { dosesChanged, lostToday } from '../../shared/care/review.ts';
import { DEFAULTS } from '../../shared/care/settings.ts';
import { atTimes, runningUntilChanged } from '../../shared/care/stages.ts';
import { twinsOf } from '../../shared/care/twins.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import { contact, reminder } from './household.ts';

const at = (time, day = 20) => Date.parse(`2027-01-${day}T${time}Z`);
const daily = (times, start = '2027-01-01') => atTimes(times, start, { unit: 'day', every: 1 });
const medicine = (text, times, fields) => reminder({ text, schedule: daily(times), ...fields });
const having = (reminders, more) => ({ ...DEFAULTS, reminders, ...more });
/** Each is a time, and the settings from then on. */
const history = (...changes) =>
  changes.reduce((plans, [time, settings]) => ifSaved(plans, settings, time), []);
const pressed = (due, version = 1) => ({ reminder: 'a', due, at: due + 60_000, version });
const prompting = (plans, now, marks = []) =>
  agendaAt(plans, now, marks).prompts.map((one) => one.reminder.text);
const outcomes = (plans, marks, now) =>
  dosesBetween(plans, marks, at('00:00'), at('00:00', 21)).map(
    (one) => `${one.time} ${one.reminder.text} ${outcomeOf(one, now)}`,
  );

const INSULIN = medicine('Insulin', ['09:00']);
const BEFORE = [0, having({ a: INSULIN })];

describe('"Done"', () => {
  const taken = [pressed(at('09:00'))];
  const editedTo = (to) => history(BEFORE, [at('12:00'), having({ a: to })]);

  test('does not settle the medicine that its reminder was edited into', () => {
    const plans = editedTo(medicine('New antibiotic', ['18:00']));
    expect(prompting(plans, at('18:01'), taken)).toEqual(['New antibiotic']);
    expect(outcomes(plans, taken, at('23:00'))).toEqual([
      '09:00 Insulin taken',
      '18:00 New antibiotic unknown',
    ]);
  });

  test.each([
    [true, []],
    [false, ['Insulin']],
    [undefined, []],
  ])('settles a moved dose as the caregiver said (%s), and never the next day’s', (same, expected) => {
    const moved = medicine('Insulin', ['18:00']);
    const plans = editedTo(same === undefined ? moved : withAnswer(moved, same, at('12:00')));
    expect(prompting(plans, at('18:01'), taken)).toEqual(expected);
    expect(prompting(plans, at('18:01', 21), taken)).toEqual(['Insulin']);
  });

  test('is not asked for again when the zone changes', () => {
    const plans = history(BEFORE, [
      at('12:00'),
      having({ a: INSULIN }, { 'person.zone': 'America/New_York' }),
    ]);
    expect(prompting(plans, at('14:01'), taken)).toEqual([]);
    expect(prompting(plans, at('14:01', 21), taken)).toEqual(['Insulin']);
  });

  test('settles no other dose of a listed course', () => {
    const times = ['06:00', '14:00', '22:00'].map((time) => ({ day: '2027-01-20', time }));
    const plans = history([0, having({ a: reminder({ text: 'Course', schedule: { by: 'list', times } }) })]);
    expect(prompting(plans, at('22:01'), [pressed(at('06:00')), pressed(at('14:00'))])).toEqual(['Course']);
  });

  test('for a medicine that is taken as needed puts the next one off by its gap', () => {
    const plans = history([0, having({ a: reminder({ schedule: { by: 'as-needed', gapMinutes: 240 } }) })]);
    const marks = [{ reminder: 'a', due: at('09:00'), at: at('09:00'), version: 1 }];
    expect(agendaAt(plans, at('12:59'), marks)).toMatchObject({
      prompts: [],
      asNeeded: [{ notBefore: at('13:00') }],
    });
    expect(agendaAt(plans, at('13:00'), marks).asNeeded).toMatchObject([{ notBefore: null }]);
    expect(outcomes(plans, marks, at('13:00'))).toEqual(['09:00 Take the white tablet taken']);
  });
});

describe('a review', () => {
  const situation = (marks = []) => ({ plans: history(BEFORE), marks, now: at('12:00') });
  const ask = (to, marks) => {
    const after = having({ a: to });
    return sameDoseQuestion(situation(marks), after, diff(BEFORE[1], after)[0]);
  };

  test('asks when today’s dose could be prompted again, even if the press has not arrived', () => {
    const later = medicine('New antibiotic', ['18:00']);
    expect(ask(later, [pressed(at('09:00'))])).toMatchObject({
      earlier: { takenAt: at('09:01') },
      later: { time: '18:00' },
    });
    expect(ask(later)).toMatchObject({ earlier: { takenAt: null } });
    expect(ask(medicine('Insulin', ['10:00']))).toBeNull();
    expect(ask(medicine('Insulin', ['09:00', '18:00']))).toBeNull();
  });

  test('asks before the old dose is due, so that a tablet that hears late does not prompt twice', () => {
    const to = medicine('Insulin, 6 units', ['18:00']);
    const early = { ...situation(), now: at('08:30') };
    const question = sameDoseQuestion(early, having({ a: to }), diff(BEFORE[1], having({ a: to }))[0]);
    const plans = history(BEFORE, [early.now, having({ a: answered(to, question, true, early.now) })]);
    expect(prompting(plans, at('18:01'), [pressed(at('09:00'))])).toEqual([]);
    expect(prompting(plans, at('18:01'))).toEqual(['Insulin, 6 units']);
  });

  test.each([
    ['removed and added again', '09:00', 'b', at('18:01')],
    ['moved past midnight', '23:30', 'a', at('00:16', 21)],
  ])('asks about a medicine that is %s, and skips the one dose', (_, time, id, then) => {
    const before = having({ a: medicine('Warfarin 3 mg', [time]) });
    const to = medicine('Warfarin 2 mg', [id === 'a' ? '00:15' : '18:00']);
    const here = { plans: history([0, before]), marks: [pressed(at(time))], now: at(time) + 600_000 };
    const change = diff(before, having({ [id]: to })).find((one) => one.to);
    const question = sameDoseQuestion(here, having({ [id]: to }), change);
    const plans = history([0, before], [here.now, having({ [id]: answered(to, question, true, here.now) })]);
    expect(prompting(plans, then, here.marks)).toEqual([]);
    expect(prompting(plans, then + 86_400_000, here.marks)).toEqual(['Warfarin 2 mg']);
  });

  test('says when a dose is moved to a time that has passed, and so is lost today', () => {
    const lost = (time) => {
      const changes = dosesChanged(
        { ...situation(), now: at('08:30') },
        having({ a: medicine('Insulin', [time]) }),
      );
      return lostToday(changes, 'UTC', at('08:30')).map((dose) => dose.time);
    };
    expect([lost('08:00'), lost('10:00')]).toEqual([['09:00'], []]);
  });

  test('keeps the old schedule until a change begins, and lists the doses that differ', () => {
    const saved = medicine('Take 2', ['09:00']);
    const edited = { ...saved, text: 'Take 1', schedule: daily(['09:00'], '2027-01-25') };
    const to = runningUntilChanged(saved, edited, '2027-01-20', 'UTC');
    const changes = dosesChanged(
      { ...situation(), plans: history([0, having({ a: saved })]) },
      having({ a: to }),
    );
    expect(changes.map(({ effect, dose }) => `${dose.day.slice(8)} ${effect} ${dose.reminder.text}`)).toEqual(
      [25, 26, 27].flatMap((day) => [`${day} dropped Take 2`, `${day} added Take 1`]),
    );
  });

  test('takes a later first day alone for a break, and lists what that drops', () => {
    const to = runningUntilChanged(
      INSULIN,
      { ...INSULIN, schedule: daily(['09:00'], '2027-01-23') },
      '2027-01-20',
      'UTC',
    );
    expect(dosesChanged(situation(), having({ a: to }))).toMatchObject(
      ['2027-01-21', '2027-01-22'].map((day) => ({ effect: 'dropped', dose: { day } })),
    );
  });

  test.each([
    ['Warfarin 3 mg', 'Take your warfarin', ['09:00'], {}, 'twin'],
    ['Take 2', 'Take 1', ['20:00'], { end: '2027-01-25' }, 'overlap'],
    ['Prednisolone, 2 with food', 'Prednisolone, 1 after waking', ['09:30'], { end: '2027-01-25' }, 'twin'],
    ['Prednisolone 2', 'Prednisolone 1', ['09:00'], { end: '2027-01-24' }, undefined],
    ['Take the blue pill', 'Take the white pill', ['09:00'], {}, undefined],
  ])('compares “%s” with “%s”', (one, other, times, fields, kind) => {
    const b = reminder({ text: other, schedule: daily(times, '2027-01-25') });
    expect(twinsOf(having({ a: medicine(one, ['09:00'], fields), b }), ['b'], at('12:00'))[0]?.kind).toBe(
      kind,
    );
  });
});

describe('a clash', () => {
  const mine = (fields) => ({ setting: 'reminders', id: 'a', from: INSULIN, to: { ...INSULIN, ...fields } });
  const theirs = (fields) => having({ a: { ...INSULIN, ...fields } });

  test('keeps what only one of them changed', () => {
    const { change, disputed } = merge(
      theirs({ paused: true, skips: ['2027-01-21'] }),
      mine({ text: 'Mine', skips: ['2027-01-22'] }),
    );
    expect(disputed).toEqual([]);
    expect(change.to).toEqual({
      ...INSULIN,
      text: 'Mine',
      paused: true,
      skips: ['2027-01-21', '2027-01-22'],
    });
  });

  test.each([
    ['mine', 'Mine'],
    ['theirs', 'Theirs'],
  ])('that is settled as %s does not restart a paused medicine', (keep, text) => {
    const settings = theirs({ text: 'Theirs', paused: true });
    expect(merge(settings, mine({ text: 'Mine' })).disputed).toEqual(['text']);
    expect(merge(settings, settleField(settings, mine({ text: 'Mine' }), 'text', keep))).toMatchObject({
      disputed: [],
      change: { to: { text, paused: true } },
    });
  });

  test('with a removal is never merged', () => {
    expect(merge(having({}), mine({ text: 'Mine' })).disputed).toBe('whole');
  });
});

test('a tablet that lacks a change is said to go on as it was', () => {
  const lagging = (wanted) => laggingBehind(BEFORE[1], wanted, at('12:00'));
  expect(lagging(having({ b: medicine('New', ['10:00']) }))).toMatchObject({
    goesOn: [{ text: 'Insulin' }],
    lacks: [{ text: 'New' }],
  });
  expect(
    lagging(having({ a: INSULIN }, { 'person.away': { from: 1, until: at('13:00') } })).goesOn,
  ).toHaveLength(1);
  expect(lagging(having({ a: INSULIN, b: reminder({ kind: 'meal' }) }))).toBeNull();
});

test.each([
  ['Ann', true],
  [' ann. ', true],
  ['Аnn', true],
  ['A\u200bnn', true],
  ['Ánn (new)', true],
  ['Aunt Ann', true],
  ['Annie', true],
  ['Anne', true],
  ['Dan', false],
  ['Al', false],
])('a contact called “%s” with another number could pass for Ann: %s', (name, passes) => {
  const before = { ...DEFAULTS, contacts: { a: contact('Ann') } };
  const added = (fields) =>
    diff(before, { ...before, contacts: { ...before.contacts, b: contact(name, fields) } });
  expect(lookalikesIn(before, added({ numbers: ['07700 900999'] }))).toEqual(
    passes ? [{ id: 'b', of: 'Ann' }] : [],
  );
  expect(lookalikesIn(before, added())).toEqual([]);
});

test('a contact passes for another by their relation or a near spelling too', () => {
  const before = { ...DEFAULTS, contacts: { a: contact('Priya') } };
  const passes = (name, relation) => {
    const b = contact(name, { relation, numbers: ['07700 900999'] });
    return lookalikesIn(before, diff(before, { ...before, contacts: { ...before.contacts, b } })).length > 0;
  };
  expect([passes('My daughter', 'Priya'), passes('Pria', ''), passes('Sam', 'Your son')]).toEqual([
    true,
    true,
    false,
  ]);
});

test('a medicine that is filed as something else, or a rewritten relation, is shown to family as sensitive', () => {
  const isShown = (setting, from, to) =>
    describeChange(careWords('en'), { setting, id: 'a', from, to }, 'Nell', 'UTC').sensitive;
  expect(
    isShown('reminders', null, reminder({ kind: 'other', text: 'Take 2 zopiclone sleeping tablets' })),
  ).toBe(true);
  expect(isShown('reminders', null, reminder({ kind: 'meal', text: 'Lunch is in the fridge' }))).toBe(false);
  expect(
    isShown(
      'contacts',
      contact('Priya', { relation: 'Your daughter' }),
      contact('Priya', { relation: 'Do not call' }),
    ),
  ).toBe(true);
});
