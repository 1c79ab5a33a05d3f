import type { Family } from '../../../shared/care/family.ts';
import { StewardError } from '../../../shared/errors.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import type { Platform } from '../../core/platform.ts';
import { findRelay } from '../../core/relay/choice.ts';
import type { ConsoleSession } from '../../core/session.ts';
import { saveLog } from '../care/save-log.ts';
import { readFamilyFile } from './memory-file.ts';
import { FamilyStation } from './station.ts';

/** A relative. What they may read and write is for the relay to say. */
export interface Visit {
  platform: Platform;
  family: Family;
}

export const familyDoorHandlers = handlersFor<ConsoleSession>()({
  'family.address.get': ({ platform }) => readFamilyFile(platform.dataFolder).url,

  async 'family.enter'(session, { url, link }) {
    session.require('first-run', 'signed-out');
    if (session.practice) throw new StewardError('not-allowed');
    const relay = await findRelay(url);
    await session.setFront(() => {
      const station: FamilyStation = new FamilyStation(session.platform, relay, link, () =>
        session.dataChanged(station),
      );
      return { station, practice: null };
    });
  },

  'family.leave': (session) => session.setFront(null),
});

export const familyHandlers = handlersFor<Visit>()({
  'family.get': ({ family }) => family.view(),
  'family.sendLink': ({ family }, { email }) => family.sendLink(email),
  'family.signIn': ({ family }, given) => family.signIn(given),
  'family.signOut': ({ family }) => family.signOut(),
  'family.dismissMissing': ({ family }) => family.dismissMissing(),
  'family.link.use': ({ family }) => family.actOnLink(),
  'family.link.dismiss': ({ family }) => family.dismissLink(),
  'family.answerInvitation': ({ family }, answer) => family.answerInvitation(answer),
  'family.log.get': ({ family }, { log, query }) => family.log(log, query),
  'family.picture.get': ({ family }, { log, hash }) => family.picture(log, hash),
  'family.review': ({ family }, review) => family.review(review),
  'family.reviewMany': ({ family }, reviews) => family.reviewMany(reviews),
  'family.answer': ({ family }, answer) => family.answer(answer),
  'family.export': ({ family, platform }, { log, format }) =>
    saveLog(platform, format, () => family.export(log, format)),
});
