import {
  ArchiveRestore,
  BadgeCheck,
  FileSignature,
  Laptop,
  MessageSquare,
  Stamp,
  Users,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { Time } from '../../shared/time.ts';
import type { ReminderView } from '../../shared/today/views.ts';
import { Emblem } from '../../ui/design/Emblem.tsx';
import { FirstFew } from '../../ui/design/FirstFew.tsx';
import { Stack } from '../../ui/design/Layout.tsx';
import { Tile, Tiles } from '../../ui/design/Tile.tsx';
import { go, type Route } from '../app/navigation.ts';
import { useMinute } from '../session/status.ts';

const BACKUP: [LucideIcon, Route] = [ArchiveRestore, { to: 'records', tab: 'backup' }];
const PLACES = {
  'no-kit': BACKUP,
  'kit-known': BACKUP,
  'no-backup': BACKUP,
  'countersign-asked': [Users, { to: 'staff' }],
  'staff-changed': [Users, { to: 'staff' }],
  rekey: [Users, { to: 'staff' }],
  paused: [Users, { to: 'staff' }],
  'console-waiting': [Laptop, { to: 'organisation', tab: 'consoles' }],
  'lost-revoked': [Laptop, { to: 'organisation', tab: 'consoles' }],
  issuer: [Stamp, { to: 'issuer' }],
} satisfies Record<string, [LucideIcon, Route]>;

function describe(
  reminder: ReminderView,
  now: Time,
): { icon: LucideIcon; route: Route; title: string; hint?: string } {
  switch (reminder.about) {
    case 'badge': {
      const title = t('reminder.badge', { date: formatDate(reminder.expires), past: reminder.expires < now });
      return { icon: BadgeCheck, route: { to: 'organisation' }, title, hint: t('reminder.badge.hint') };
    }
    case 'consent': {
      const { person, expires } = reminder;
      const title =
        expires === null
          ? t('reminder.consent.none', { person: person.name })
          : t('reminder.consent', { person: person.name, date: formatDate(expires), past: expires < now });
      return {
        icon: FileSignature,
        route: { to: 'person', person: person.id, tab: 'consent' },
        title,
        hint: t('reminder.consent.hint'),
      };
    }
    case 'messages': {
      const { person, count } = reminder;
      const title = t('reminder.messages', { person: person.name, count });
      return { icon: MessageSquare, route: { to: 'person', person: person.id, tab: 'messages' }, title };
    }
    default: {
      const [icon, route] = PLACES[reminder.about];
      return {
        icon,
        route,
        title: t(`reminder.${reminder.about}`),
        hint: t(`reminder.${reminder.about}.hint`),
      };
    }
  }
}

export function Reminders({ reminders }: { reminders: ReminderView[] }): ReactNode {
  const now = useMinute();
  if (reminders.length === 0) return null;
  return (
    <section aria-label={t('reminder.title')}>
      <Stack gap={2}>
        <h2>{t('reminder.title')}</h2>
        <FirstFew items={reminders}>
          {(shown) => (
            <Tiles>
              {shown.map((reminder, index) => {
                const { icon, route, ...words } = describe(reminder, now);
                return (
                  <Tile key={index} emblem={<Emblem icon={icon} />} {...words} onPress={() => go(route)} />
                );
              })}
            </Tiles>
          )}
        </FirstFew>
      </Stack>
    </section>
  );
}
