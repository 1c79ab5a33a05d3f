// A log of a million entries in a real, encrypted vault.
import { hash } from 'node:crypto';
import { join } from 'node:path';
import { AuditLog } from '../../main/core/audit/log.ts';
import { searchableWords } from '../../main/core/audit/words.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import {
  buildConsole,
  median,
  openConsole,
  PASSPHRASE,
  percentile,
  PIN,
  scratch,
  timed,
  until,
} from './tools.ts';
import { callFrom, signedInWindow } from './window.ts';

const ACTIONS = [
  'circle.concern',
  'circle.flagged',
  'circle.clear',
  'alert.beacon',
  'alert.acknowledged',
  'staff.unlocked',
  'message.sent',
];
const FIRST = ['Maya', 'Zoë', 'Ruth', 'Amara', 'Priya', 'Imogen', 'Noor', 'Keisha', 'Sonia', 'Nina'];
const people = Array.from({ length: 500 }, (_, index) => ({
  id: randomText(),
  name: `${FIRST[index % 10]} Surname${index}`,
}));
const workers = people.slice(0, 12).map(({ id }, index) => ({ id, name: `Worker${index} Mercer` }));

/** From the menu's Hide, which has further to go than the button, to the first frame with nothing of the workspace. */
async function hideDuring(app, action, input) {
  const { page, electron } = app;
  await page.getByRole('navigation').waitFor();
  const start = Date.now();
  let isDone = false;
  const done = page
    .evaluate(([action, input]) => window.steward.call(action, input), [action, input])
    .finally(() => (isDone = true));
  await until(async () => isDone || (await page.locator('.long-work').count()) > 0, 50);
  const blank = page.evaluate(
    () =>
      new Promise((resolve) => {
        const look = () =>
          requestAnimationFrame(() => (document.querySelector('nav') ? look() : resolve(Date.now())));
        look();
      }),
  );
  const pressedAt = await electron.evaluate(({ Menu }) => {
    const now = Date.now();
    Menu.getApplicationMenu().getMenuItemById('hide').click();
    return now;
  });
  const hideMs = (await blank) - pressedAt;
  if (isDone) throw new Error('The work was over before Hide. Run it at a larger scale.');
  await done;
  const workMs = Date.now() - start;
  await callFrom(app, 'session.unlock', { pin: PIN });
  return { hideMs, workMs };
}

async function inWindow(folder, secret) {
  const app = await signedInWindow(folder, secret);
  await callFrom(app, 'backup.finishKit', await callFrom(app, 'backup.beginKit', { pin: PIN }));
  await app.answerSaveDialog(join(scratch(), 'one.steward-backup'));
  const backup = await hideDuring(app, 'backup.now', { pin: PIN });
  const rekey = await hideDuring(app, 'account.setPassphrase', {
    passphrase: PASSPHRASE,
    newPassphrase: `${PASSPHRASE} more`,
    pin: PIN,
  });
  await app.quit();
  return { hideMs: Math.max(backup.hideMs, rekey.hideMs), backupMs: backup.workMs, rekeyMs: rekey.workMs };
}

export async function measure(scale) {
  await buildConsole();
  const entries = Math.ceil(1_000_000 * scale);
  const start = Date.now();
  let count = 0;
  const desk = openConsole(Date.now);
  const secret = await desk.setUp('setup.finish', {
    organisation: 'Harbour House',
    relay: { kind: 'built-in' },
  });
  const { vault, client } = desk.services();
  await client.stop();
  const audit = new AuditLog(vault, () => start + count * MINUTE, searchableWords);
  const append = () =>
    audit.append({
      action: ACTIONS[count % 7],
      person: people[(count * 31) % 500],
      worker: workers[count++ % 12],
      details: { at: count, member: 'Jo Whitfield' },
    });
  const fill = (size) => {
    while (audit.size() < size)
      vault.transaction(() => {
        for (let left = Math.min(20_000, size - audit.size()); left > 0; left--) append();
      });
  };
  async function appendMs() {
    const times = [];
    for (let one = 0; one < 300; one++) times.push(await timed(append));
    return median(times);
  }
  fill(1000);
  const early = await appendMs();
  fill(entries);
  const late = await appendMs();

  const read = vault.db
    .prepare('SELECT entry FROM audit_entries WHERE position >= ? AND position < ? ORDER BY position')
    .pluck();
  const bare = () => {
    for (let at = 0; at < audit.size(); at += 1000)
      for (const entry of read.all(at, at + 1000)) hash('sha256', `\0${entry}`, 'base64');
  };
  const verify = async () => {
    if ((await audit.verify(null)).fault) throw new Error('The log does not verify.');
  };
  const rounds = [];
  for (let round = 0; round < 3; round++) rounds.push([await timed(bare), await timed(verify)]);
  const [baselineMs, verifyMs] = [0, 1].map((which) => median(rounds.map((round) => round[which])));

  const middle = start + (entries / 2) * MINUTE;
  const filters = [
    {},
    { group: 'alerts' },
    { person: people[77].id },
    { from: middle, to: middle + 7 * DAY },
    { from: start },
  ];
  const searches = [];
  for (const text of [
    '',
    'm',
    'ma',
    'maya',
    'zoe surname41',
    'beacon',
    'worker7 concern',
    'phone flagged ruth',
    'surname',
    'nothing',
  ]) {
    for (const filter of filters)
      searches.push(
        await timed(() =>
          audit.search({ text, group: null, person: null, from: null, to: null, before: null, ...filter }),
        ),
      );
  }
  await desk.close();
  return {
    entries,
    verifyMs,
    baselineMs,
    verifyRatio: verifyMs / baselineMs,
    openMs: searches[0],
    searchP95Ms: percentile(searches, 0.95),
    appendMs: late,
    appendGrowth: late / early,
    ...(await inWindow(desk.folder, secret)),
  };
}
