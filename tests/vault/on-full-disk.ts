/** Run as a process whose data folder is a small file system of its own. It fills that, and prints what each action says. */
import { readdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from 'otplib';
import { createConsole } from '../../main/app/console.ts';

const [folder, elsewhere] = process.argv.slice(2);
let time = Date.UTC(2031, 4, 6, 9);
let savePath;
const nothing = () => undefined;
const platform = {
  dataFolder: folder,
  clock: () => time,
  uptime: () => time,
  changed: nothing,
  notify: nothing,
  askWhereToSave: async () => savePath,
};
let steward = createConsole(platform as any);
const send = (action, input = {}): Promise<any> => steward.dispatch({ trusted: true, action, input });
const codeOf = async (action, input?) => (await send(action, input)).code ?? 'ok';
const filler = join(folder, 'filler');
function leave(bytes) {
  rmSync(filler, { force: true });
  const { bavail, bsize } = statfsSync(folder);
  writeFileSync(filler, Buffer.alloc(bavail * bsize - bytes));
}

const [name, passphrase, pin] = ['Wren Castellan', 'lantern orchard gravel seven', '4071'];
const { secret } = (await send('setup.beginTotp')).value;
const code = () => generate({ secret, epoch: (time += 60_000) / 1000 });
await send('setup.finish', {
  organisation: 'Harbour House',
  worker: name,
  passphrase,
  pin,
  code: await code(),
  relay: { kind: 'built-in' },
  acceptStandIn: false,
});
const makeKit = async () => codeOf('backup.finishKit', (await send('backup.beginKit', { pin })).value);
const reminders = async () => (await send('today.get')).value.reminders.map(({ about }) => about);
await makeKit();
savePath = join(elsewhere, 'first.steward-backup');
const said: Record<string, unknown> = { roomy: await codeOf('backup.now', { pin }) };

// Room for small changes, and none for a second copy of the vault.
leave(160 * 1024);
savePath = join(elsewhere, 'second.steward-backup');
said.backup = await codeOf('backup.now', { pin });
said.rekey = [await makeKit(), await reminders()];
said.leftBehind = readdirSync(folder).filter((one) => /^(rekey|backup)-/.test(one));

leave(0);
const refusals = new Set();
for (let tries = 0; tries < 200 && refusals.size === 0; tries++) {
  const { ok, code } = await send('audit.verify');
  if (!ok) refusals.add(code);
}
said.full = [
  ...refusals,
  await codeOf('staff.invite', { name: 'Idris Penhale', role: 'worker', pin }),
  await codeOf('session.hide'),
];

rmSync(filler);
await steward.close();
steward = createConsole(platform as any);
said.freed = [
  await codeOf('session.signIn', { name, passphrase, code: await code() }),
  await reminders(),
  (await send('audit.verify')).value.fault,
];
await steward.close();
console.log(JSON.stringify(said));
