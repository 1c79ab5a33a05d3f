import { act, call } from '../app/bridge.ts';
import { dosePort } from '../care/dose-port.ts';
import type { FamilyPort } from '../../ui/care/port.ts';

export const familyPort: FamilyPort = {
  view: () => call('family.get', {}),
  log: (log, query) => call('family.log.get', { log, query }),
  doses: (log) => dosePort('family', log),
  picture: (log, hash) => call('family.picture.get', { log, hash }),
  sendLink: (email) => call('family.sendLink', { email }),
  signIn: (given) => act('family.signIn', given),
  signOut: () => act('family.signOut', {}),
  review: (review) => act('family.review', review),
  reviewMany: (reviews) => act('family.reviewMany', reviews),
  actOnLink: () => act('family.link.use', {}),
  dismissLink: () => act('family.link.dismiss', {}),
  answerInvitation: (answer) => act('family.answerInvitation', answer),
  answer: (answer) => act('family.answer', answer),
  dismissMissing: () => act('family.dismissMissing', {}),
  save: async (log, format) => (await call('family.export', { log, format })) !== null,
};
