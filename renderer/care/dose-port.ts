import type { RecordPort } from '../../ui/care/record/port.ts';
import { call } from '../app/bridge.ts';

export const dosePort = (reader: 'care' | 'family', log: string): RecordPort => ({
  view: (period) => call(`${reader}.doses.get`, { log, period }),
  save: async (period) => (await call(`${reader}.doses.export`, { log, period })) !== null,
  print: () => call('page.print', {}),
});
