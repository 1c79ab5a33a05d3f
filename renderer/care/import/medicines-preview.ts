import type { Settings } from '../../../shared/care/settings.ts';
import { dayInWords, scheduleInWords, stepInWords } from '../../../shared/care/wording.ts';
import { part, type Job } from '../../../shared/import/job.ts';
import {
  MEDICINE_LIST,
  type MedicineList,
  type MedicineRole,
} from '../../../shared/import/medicine-columns.ts';
import { medicinesOf, type FoundMedicine } from '../../../shared/import/medicines.ts';
import { medicineTwins } from '../../../shared/import/twins.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { listingOf, type Candidate, type Listing } from './listing.ts';

export function* previewMedicines(
  list: MedicineList,
  roles: MedicineRole[],
  day: string,
  settings: Pick<Settings, 'reminders' | 'person.zone'>,
): Job<{ medicines: FoundMedicine[]; listing: Listing }> {
  const zone = settings['person.zone'];
  const usable = MEDICINE_LIST.isUsable(roles) ? list : { ...list, rows: [] };
  const { medicines, skipped } = yield* part(0, 0.8, medicinesOf(usable, roles, { day, zone }));
  const twins = yield* part(0.8, 0.9, medicineTwins(medicines, Object.values(settings.reminders), day));

  function describe({ entry, reminder, notes, isIncomplete }: FoundMedicine): Candidate {
    const { text, schedule, steps = [], end } = reminder;
    const twin = twins.get(entry);
    const cautions = [
      twin === undefined ? [] : t('import.medicines.twin', { name: twin }),
      isIncomplete ? t('import.medicines.incomplete') : [],
    ].flat();
    return {
      entry,
      title: text,
      hint: scheduleInWords(words, schedule, zone),
      twin: cautions.join(' · ') || null,
      notes: [
        steps.map((step) => stepInWords(words, step, zone)),
        end ? t('import.until', { day: dayInWords(words, end) }) : [],
        schedule.by === 'as-needed' ? t('import.medicines.gap') : [],
        notes.map((note) => t('import.medicines.note', { note })),
      ].flat(),
    };
  }
  return { medicines, listing: yield* part(0.9, 1, listingOf(medicines, describe, skipped)) };
}
