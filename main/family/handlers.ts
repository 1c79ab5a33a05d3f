import { StewardError } from '../../shared/errors.ts';
import { saveLog } from '../care/handlers.ts';
import { handlersFor, type Visit } from '../ipc/routes.ts';
import { findRelay } from '../organisation/relay-choice.ts';
import type { ConsoleSession } from '../session/desk.ts';
import { readFamilyFile } from './memory-file.ts';
import { FamilyStation } from './station.ts';

export const familyDoorHandlers = handlersFor<ConsoleSession>()({
  'family.address.get': ({ platform }) => readFamilyFile(platform.dataFolder).url,

  async 'family.enter'(desk, { url }) {
    desk.require('first-run', 'signed-out');
    if (desk.practice) throw new StewardError('not-allowed');
    const relay = await findRelay(url);
    await desk.setFront(() => {
      const station: FamilyStation = new FamilyStation(desk.platform, relay, () => desk.dataChanged(station));
      return { station, practice: null };
    });
  },

  'family.leave': (desk) => desk.setFront(null),
});

export const familyHandlers = handlersFor<Visit>()({
  'family.get': ({ family }) => family.view(),
  'family.sendLink': ({ family }, { email }) => family.sendLink(email),
  'family.signIn': ({ family }, given) => family.signIn(given),
  'family.signOut': ({ family }) => family.signOut(),
  'family.dismissMissing': ({ family }) => family.dismissMissing(),
  'family.log.get': ({ family }, { log, query }) => family.log(log, query),
  'family.picture.get': ({ family }, { log, hash }) => family.picture(log, hash),
  'family.review': ({ family }, review) => family.review(review),
  'family.answer': ({ family }, answer) => family.answer(answer),
  'family.export': ({ family, platform }, { log, format }) =>
    saveLog(platform, format, () => family.export(log, format)),
});
