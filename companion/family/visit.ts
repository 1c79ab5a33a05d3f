/** A relative's visit, kept by the browser. */
import { exportName } from '../../shared/care/export-formats.ts';
import { Family, familyMemorySchema, type FamilyMemory } from '../../shared/care/family.ts';
import { hashSchema } from '../../shared/crypto/schemas.ts';
import { fetchInfo } from '../../shared/relay/sessionless.ts';
import type { FamilyPort } from '../../ui/care/port.ts';
import { refresh } from '../../ui/design/watch.ts';
import { network, sleep, stored } from '../browser.ts';
import { onLanguage } from '../language.ts';
import { dosePort } from './dose-port.ts';

const MEMORY = 'steward-family';
const SESSION = 'steward-family-session';

function recall(): FamilyMemory {
  return (
    stored(() => familyMemorySchema.parse(JSON.parse(localStorage.getItem(MEMORY) ?? ''))) ?? {
      v: 1,
      logs: {},
    }
  );
}

/** `link` is from a mail, and is no sign-in link. */
export async function openVisit(link: string | null): Promise<Family> {
  const url = new URL('..', location.href).href.replace(/\/$/, '');
  const family = new Family(
    {
      network,
      sleep,
      recall,
      clock: Date.now,
      changed: refresh,
      relay: { url, key: (await fetchInfo(network, url)).key },
      remember: (memory) => stored(() => localStorage.setItem(MEMORY, JSON.stringify(memory))),
      // It lasts as long as the tab, since the phone may be shared.
      keepSession: (session) =>
        stored(() =>
          session === null ? sessionStorage.removeItem(SESSION) : sessionStorage.setItem(SESSION, session),
        ),
    },
    hashSchema.safeParse(stored(() => sessionStorage.getItem(SESSION))).data,
  );
  if (link !== null) family.takeLink(link);
  onLanguage(() => void family.catchUp());
  await family.catchUp();
  return family;
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function portTo(family: Family): FamilyPort {
  return {
    view: () => family.view(),
    log: (id, query) => family.log(id, query),
    doses: (id) => dosePort(family, id, download),
    picture: (id, hash) => family.picture(id, hash),
    sendLink: (email) => family.sendLink(email),
    signIn: (given) => family.signIn(given),
    signOut: () => family.signOut(),
    review: (review) => family.review(review),
    reviewMany: (reviews) => family.reviewMany(reviews),
    actOnLink: () => family.actOnLink(),
    dismissLink: () => Promise.resolve().then(() => family.dismissLink()),
    answerInvitation: (answer) => family.answerInvitation(answer),
    answer: (answer) => family.answer(answer),
    dismissMissing: () => Promise.resolve().then(() => family.dismissMissing()),
    save(id, format) {
      download(exportName(format), family.export(id, format));
      return Promise.resolve(true);
    },
  };
}
