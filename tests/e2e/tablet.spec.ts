// The tablet's page in Chromium, with a real relay and no console. Margaret is fictional.
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { tabletStartUrl } from '../../shared/care/tokens.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { Caregiver, contact, Household as BareHousehold, reminder } from '../care/household.ts';
import { test } from './fixtures.ts';
import { Household, TABLET } from './household.ts';

const TEXTS = [
  'Take the blue tablet',
  'Take two white tablets with a full glass of water, after your breakfast',
  'Insulin: 12 units',
  'One drop in each eye',
  'Take half a yellow tablet',
  'Two puffs of the brown inhaler, then rinse your mouth',
  'Take the pink capsule',
  'Put on a new patch',
];
const SHAPES = { landscape: { width: 1024, height: 768 }, portrait: { width: 768, height: 1024 } };
const idOf = (place: number) => `00000000000000d${place}`;

/** Whatever is cut off, or has something else on top of it. */
const outOfSight = (page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('.tablet-middle :is(p, button, a), .tablet-foot > button')].flatMap(
      (part) => {
        const { left, right, top, bottom, height } = part.getBoundingClientRect();
        const [x, y] = [(left + right) / 2, (top + bottom) / 2];
        const edges = [
          [x, top + 2],
          [x, bottom - 2],
          [left + 2, y],
          [right - 2, y],
        ];
        // The letters of one line can reach into the box of the next.
        const own = part.matches('p') ? part.parentElement : part;
        const isSeen = edges.every(([x, y]) => own.contains(document.elementFromPoint(x, y)));
        return height === 0 || isSeen ? [] : part.textContent;
      },
    ),
  );

test('every prompt is in sight, and only a meant press confirms one', async ({ folder, certificate }) => {
  let ahead = Date.UTC(2031, 4, 6, 7, 50) - Date.now();
  const clock = () => Date.now() + ahead;
  const home = new Household(folder, clock, certificate);
  await home.open();
  await home.startRelay();
  try {
    const bare = Object.assign(new BareHousehold(), { relay: home.relay, clock });
    const nell = (bare.caregiver = await new Caregiver(bare, 'Nell', 'nell@example.org').register());
    const at = (place: number) => ({ ...reminder().schedule, time: `08:0${3 * Math.min(place, 3)}` });
    bare.log = await nell.begin({
      'person.name': 'Margaret',
      'person.place': 'You are at home in Whitby.',
      'display.textSize': 'largest',
      'sound.readAloud': true,
      contacts: { [idOf(0)]: contact('Tom', { relation: 'Your son' }) },
      reminders: {
        ...Object.fromEntries(
          TEXTS.map((text, place) => [idOf(place), reminder({ text, schedule: at(place) })]),
        ),
        [idOf(9)]: reminder({
          text: 'Two paracetamol, for pain',
          schedule: { by: 'as-needed', gapMinutes: 240 },
          tell: null,
        }),
      },
    });
    const tablet = await home.device(TABLET);
    await tablet.addInitScript(() => {
      window.spoken = [];
      const { speak } = SpeechSynthesis.prototype;
      SpeechSynthesis.prototype.speak = function (utterance) {
        window.spoken.push(utterance.text);
        speak.call(this, utterance);
      };
    });
    const { secret } = await bare.tabletCode();
    await tablet.goto(
      tabletStartUrl({ relay: { url: home.address, key: home.relay.key }, log: bare.log, secret }),
    );
    const button = (name: string) => tablet.getByRole('button', { name });
    const taken = async () => (await bare.copy()).status.done.map(({ reminder }) => reminder);
    const pass = async (span: number) => {
      ahead += span;
      await tablet.evaluate(() => dispatchEvent(new Event('online')));
    };
    const look = async (name: string) => {
      for (const [shape, size] of Object.entries(SHAPES)) {
        await tablet.setViewportSize(size);
        await expect
          .configure({ soft: true, timeout: 5000 })
          .poll(() => outOfSight(tablet), `${name}, ${shape}`)
          .toEqual([]);
        const screens = process.env.STEWARD_SCREENS_OUT;
        if (screens) await tablet.screenshot({ path: join(screens, shape, `tablet-${name}.png`) });
      }
    };
    await tablet.getByText('Hello, Margaret.').tap();
    await look('at-rest');

    await test.step('one, two, three and eight prompts fit, with the help panel too, and each is read aloud', async () => {
      await pass(7 * MINUTE);
      for (const count of [1, 2, 3, 8]) {
        await pass(3 * MINUTE);
        await expect(button('Done')).toHaveCount(count);
        await look(`${count}`);
        await button('I need help').tap();
        await tablet.getByText('being told. If it cannot wait, call 112 on a telephone.').waitFor();
        await look(`${count}-help`);
        await button('Go back').tap();
      }
      expect(await tablet.evaluate(() => window.spoken)).toEqual(expect.arrayContaining(TEXTS));
    });

    await test.step('tapping on and on confirms one dose', async () => {
      await button('Done').first().tap({ trial: true });
      const { x, y } = await button('Done').first().boundingBox();
      for (let taps = 0; taps < 10; taps++) {
        await tablet.touchscreen.tap(x + 20, y + 20);
        await tablet.waitForTimeout(400);
      }
      await expect(tablet.getByRole('group', { name: TEXTS[0] })).toContainText('Thank you');
      await look('confirmed');
      await expect(tablet.getByRole('group', { name: TEXTS[0] })).toHaveCount(0);
      expect(await taken()).toEqual([idOf(0)]);
    });

    await test.step('a press that began before the list moved counts for nothing', async () => {
      const last = tablet.getByRole('group', { name: TEXTS[7] }).getByRole('button');
      await last.tap({ trial: true });
      await last.hover();
      await tablet.mouse.down();
      const { [idOf(1)]: _stopped, ...reminders } = (await bare.copy()).log.state.settings.reminders;
      await nell.change({ reminders });
      await expect(button('Done')).toHaveCount(6);
      await expect(last).toBeEnabled();
      await last.hover();
      await tablet.mouse.up();
      await button('I have taken it').tap();
      await expect(tablet.getByText(/Please wait until 12:\d\d pm today/)).toBeVisible();
      await expect.poll(taken).toEqual([idOf(0), idOf(9)]);
    });

    await test.step('it dials nothing until a caregiver says that it can', async () => {
      await button('Ask Tom to call').tap();
      await tablet.getByText('You have asked for Tom to call.').waitFor();
      await home.mailTo('nell@example.org', /Margaret would like a call/);
      await look('asked');
      await button('I need help').tap();
      await expect(tablet.getByRole('link')).toHaveCount(0);
      await nell.change({ 'tablet.calls': true });
      await expect(tablet.getByRole('link', { name: 'Call Tom' })).toHaveAttribute(
        'href',
        'tel:+442079460123',
      );
      await expect(tablet.getByRole('link', { name: 'Call 112' })).toHaveAttribute('href', 'tel:112');
      await look('can-call');
    });

    await test.step('offline with its clock reset it says so, and recovers by itself', async () => {
      await tablet.evaluate(() => navigator.serviceWorker.ready.then(() => null));
      const [address, port] = [tablet.url(), home.target];
      home.target = 1;
      await tablet.goto('about:blank');
      await tablet.clock.setSystemTime(Date.UTC(2020, 0, 1, 8));
      await tablet.goto(address);
      await tablet.getByText('This tablet is not sure what time it is.').waitFor();
      await expect(tablet.getByRole('main')).not.toContainText(/planned|2020|2031|Done/);
      await look('doubt');
      home.target = port;
      await expect(button('Done')).toHaveCount(6);
    });

    await test.step('it says until when the person is away, and that care has ended', async () => {
      await nell.change({
        'person.away': { from: clock(), until: Date.UTC(2031, 4, 6) + 3 * DAY + 15 * HOUR },
      });
      await expect(tablet.getByText('They start again at 3:00 pm on Friday, 9 May 2031.')).toBeVisible();
      await look('away');
      await nell.act({ kind: 'end-care' });
      await expect(tablet.getByRole('heading')).toHaveText('This tablet is resting now.');
      await look('ended');
    });
  } finally {
    await home.close();
  }
  expect(home.pageErrors).toEqual([]);
});
