/** How far a log can be trusted, and whether its tablet and its mail work. */
import { BatteryLow, MailX, RefreshCw, ShieldCheck, Tablet } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Alarm } from '../../shared/care/entries.ts';
import type { LogView } from '../../shared/care/log-view.ts';
import type { Outdated } from '../../shared/care/outdated.ts';
import type { CareStatus, Reach } from '../../shared/care/protocol.ts';
import { formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Notice } from '../design/Notice.tsx';
import { Tag } from '../design/Tag.tsx';

const LOW_BATTERY = 20;

/** `tablet` is what the tablet found, where this device found nothing itself. */
export function AlarmNotice({
  alarm,
  tablet,
  children,
}: {
  alarm: Alarm | null;
  tablet?: Alarm | null;
  children?: ReactNode;
}): ReactNode {
  const found = alarm ?? tablet;
  if (!found) return null;
  return (
    <Notice tone="danger" role="alert" title={t(alarm ? 'alarm.title' : 'alarm.tablet')}>
      {t(`alarm.${found}`)} {t('alarm.next')}
      {children}
    </Notice>
  );
}

/** `name` is the person's, for a screen that is about several. */
export function OutdatedNotice({
  outdated,
  reader,
  name,
}: {
  outdated: Outdated;
  reader: 'family' | 'caregiver';
  name?: string;
}): ReactNode {
  if (!outdated) return null;
  const title = t(`outdated.${outdated}.title`);
  return (
    <Notice tone="caution" icon={RefreshCw} role="alert" title={name ? `${name}: ${title}` : title}>
      {t(`outdated.${outdated}.body`)} {outdated === 'here' && t(`outdated.here.${reader}`)}
    </Notice>
  );
}

export function OutdatedTag({ outdated }: { outdated: Outdated }): ReactNode {
  if (!outdated) return null;
  return (
    <Tag tone="caution" icon={RefreshCw}>
      {t(`outdated.${outdated}.title`)}
    </Tag>
  );
}

export function MailNotice({
  mail,
  children,
}: {
  mail: Reach['mail'] | null | undefined;
  children?: ReactNode;
}): ReactNode {
  if (mail !== 'none' && mail !== 'failing') return null;
  return (
    <Notice tone="caution" icon={MailX} title={t(`mail.${mail}.title`)}>
      {t(`mail.${mail}.body`)}
      {children}
    </Notice>
  );
}

export function Checked({ view: { checked, alarm } }: { view: LogView }): ReactNode {
  if (!checked || alarm) return null;
  return (
    <Tag tone="good" icon={ShieldCheck}>
      {t('history.checked', { size: checked.size, time: formatMoment(checked.at) })}
    </Tag>
  );
}

export function TabletTags({ health }: { health: NonNullable<CareStatus['tablet']> }): ReactNode {
  const { silent, seenAt, battery, alarm, sound, wakeLock } = health;
  return (
    <>
      <Tag tone={(alarm && 'danger') ?? (silent ? 'caution' : 'neutral')} icon={Tablet}>
        {alarm
          ? t('tablet.alarm')
          : t(silent ? 'tablet.silent' : 'tablet.seen', { time: formatMoment(seenAt) })}
      </Tag>
      {sound && sound !== 'working' && <Tag tone="caution">{t('tablet.tag.sound')}</Tag>}
      {wakeLock && wakeLock !== 'working' && <Tag tone="caution">{t('tablet.tag.wakeLock')}</Tag>}
      {battery && battery.percent <= LOW_BATTERY && !battery.charging && (
        <Tag tone="caution" icon={BatteryLow}>
          {t('tablet.lowBattery', { percent: battery.percent })}
        </Tag>
      )}
    </>
  );
}
