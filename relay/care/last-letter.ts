import type { CareLine } from '../../shared/care/log.ts';
import { addresses, oneLine, report, send } from './compose.ts';
import type { OpenedCareLog } from './logs.ts';

export async function announceEnd(opened: OpenedCareLog, line: CareLine, checkpoint: string): Promise<void> {
  const { readers, caregivers, settings } = opened.log.state;
  await send(
    opened,
    addresses([...readers.values(), ...caregivers.values()]),
    'mail.subject.ended',
    (words) => [
      ...report(words, line),
      words.say('mail.ended', { person: oneLine(settings['person.name']) }),
      checkpoint.trimEnd(),
    ],
  );
}
