/** Who is mailed about an alert. */
import type { CareLine } from '../../shared/care/log.ts';
import type { Audience } from '../../shared/care/values.ts';
import type { CareKey } from '../../shared/messages/care/index.ts';
import { addresses, report, send } from './compose.ts';
import type { OpenedCareLog } from './logs.ts';

function audienceOf({ log: { state } }: OpenedCareLog, { fact }: CareLine): Audience {
  if (fact?.action === 'alert.help') return state.settings['help.alerts'];
  return (
    (fact && 'reminder' in fact ? state.settings.reminders[fact.reminder.id]?.tell?.who : null) ?? 'everyone'
  );
}

export async function announceAlert(opened: OpenedCareLog, line: CareLine): Promise<void> {
  const { state } = opened.log;
  const readers = addresses(state.readers.values());
  const audience = audienceOf(opened, line);
  // With no family to tell, an alert for family alone would reach nobody.
  const caregivers = audience === 'family' && readers.length > 0 ? [] : addresses(state.caregivers.values());
  await send(
    opened,
    [...caregivers, ...(audience === 'caregivers' ? [] : readers)],
    `mail.subject.${line.fact?.action ?? ''}` as CareKey,
    (words) => report(words, line),
  );
}
