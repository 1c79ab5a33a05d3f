import type { Family } from '../../shared/care/family.ts';
import { DOSES_FILE } from '../../shared/care/record/file-name.ts';
import type { RecordPort } from '../../ui/care/record/port.ts';

export const dosePort = (
  family: Family,
  log: string,
  download: (name: string, text: string) => void,
): RecordPort => ({
  view: async (period) => family.doses(log).view(period),
  async save(period) {
    download(DOSES_FILE, await family.doses(log).csv(period));
    return true;
  },
  print() {
    window.print();
    return Promise.resolve();
  },
});
