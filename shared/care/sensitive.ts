/** What could isolate, watch or harm. It needs a fresh second factor and a reason, and family is mailed at once. */
import type { CareAct } from './acts.ts';
import type { SettingChange } from './patch.ts';
import type { Contact } from './settings.ts';
import { coversHours, dialled } from './values.ts';

function isHarderToReach(from: Contact, to: Contact): boolean {
  const numbers = ({ numbers: list }: Contact): string => list.map(dialled).join();
  const fewerHours = to.hours !== null && (from.hours === null || !coversHours(to.hours, from.hours));
  // Under another name, a number is as good as removed.
  return (
    (to.blocked && !from.blocked) || numbers(from) !== numbers(to) || fewerHours || from.name !== to.name
  );
}

export function isSensitiveChange(change: SettingChange): boolean {
  switch (change.setting) {
    case 'person.zone':
    case 'person.away':
    case 'help.alerts':
    case 'help.number':
    case 'consents':
      return true;
    case 'person.language':
      return change.from !== change.to;
    case 'display.night':
      // Moving the night onto the day is as bad as lengthening it.
      return change.to !== null && (change.from === null || !coversHours(change.from, change.to));
    case 'sound.floor':
      return change.to < change.from;
    case 'tablet.silentMinutes':
      return change.to > change.from;
    case 'features.contacts':
    case 'tablet.calls':
      return !change.to;
    case 'reminders':
      return change.from?.kind === 'medication' || change.to?.kind === 'medication';
    case 'contacts':
      return change.from !== null && (change.to === null || isHarderToReach(change.from, change.to));
    default:
      return false;
  }
}

export function isSensitive(act: CareAct): boolean {
  if (act.kind === 'change') return act.patch.some(isSensitiveChange);
  // At the beginning there is no family to tell, and a joining was confirmed when its invitation was.
  return !['begin', 'join', 'withdraw-notice'].includes(act.kind);
}

const MEDICINE_WORDS =
  /(?<!\p{L})(?:tablets|pills?|capsules?|medicines?|medications?|doses?|inhaler|injection|insulin|mg|mcg|pastillas?|tabletas|comprimidos?|c[aá]psulas?|medicamentos?|dosis|inhalador|inyecci[oó]n|insulina)(?!\p{L})|(?<!\p{L})(?:take|tome|toma)\s.*\stableta?(?!\p{L})/iu;

export const readsAsMedicine = (text: string): boolean => MEDICINE_WORDS.test(text);

/**
 * Family is mailed of these too, and the console asks for a second factor. The rules cannot ask for one, since
 * release 0.2 signs them without.
 */
export function needsALook(change: SettingChange): boolean {
  if (isSensitiveChange(change)) return true;
  if (change.setting === 'contacts')
    return Boolean(change.from?.relation && change.to && change.from.relation !== change.to.relation);
  if (change.setting !== 'reminders') return false;
  return [change.from, change.to].some(
    (one) => one && [one, ...(one.steps ?? [])].some(({ text }) => readsAsMedicine(text)),
  );
}
