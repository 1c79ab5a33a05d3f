import {
  Ban,
  CircleX,
  Fingerprint,
  Flag,
  FlagOff,
  Hand,
  Headset,
  KeyRound,
  Smartphone,
  Undo2,
  UserCheck,
  UserMinus,
  UserPlus,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { EventType } from '../../../shared/circles/events.ts';
import type { CircleView } from '../../../shared/circles/views.ts';
import { formatWeight } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { LEVEL_LOOKS } from '../../../ui/design/LevelTag.tsx';
import { Timeline } from '../../../ui/design/Timeline.tsx';
import type { Tone } from '../../../ui/design/tone.ts';
import { useWhen } from '../../session/status.ts';
import { memberName } from '../names.ts';

/** Turning points have a tone. */
export const EVENT_LOOKS: Record<EventType, { icon: LucideIcon; tone?: Tone }> = {
  joined: { icon: UserPlus },
  removed: { icon: UserMinus },
  welcomed: { icon: UserCheck },
  confirmed: { icon: UserCheck },
  'removal-undone': { icon: Undo2 },
  'put-out': { icon: UserMinus },
  left: { icon: UserMinus },
  concern: { icon: Flag },
  clear: { icon: FlagOff },
  rotate: { icon: Ban },
  vouch: { icon: UserCheck },
  'vouch-remote': { icon: UserCheck },
  object: { icon: Hand },
  reauth: { icon: Fingerprint },
  'request-new-phone': { icon: Smartphone },
  'request-same-phone': { icon: Smartphone },
  attest: { icon: Headset },
  'phrase-asked': { icon: KeyRound },
  'phrase-cancelled': { icon: KeyRound },
  'phrase-replaced': { icon: KeyRound },
  flagged: LEVEL_LOOKS.flagged,
  unflagged: LEVEL_LOOKS.normal,
  suspended: LEVEL_LOOKS.suspended,
  rotating: LEVEL_LOOKS.rotating,
  rotated: LEVEL_LOOKS.rotated,
  halted: { icon: Hand, tone: 'accent' },
  undone: { icon: Undo2, tone: 'caution' },
  'attestation-held': { icon: Headset, tone: 'accent' },
  'request-expired': { icon: CircleX },
  'restored-new-phone': LEVEL_LOOKS.normal,
  'restored-same-phone': LEVEL_LOOKS.normal,
};

const FIRST = 8;
const MORE = 50;

export function History({ circle: { name: person, timeline } }: { circle: CircleView }): ReactNode {
  const [shown, setShown] = useState(FIRST);
  const when = useWhen();
  const earlier = Math.min(MORE, timeline.length - shown);
  return (
    <Card title={t('timeline.title')}>
      <Timeline
        moments={timeline.slice(0, shown).map(({ id, type, time, member, by, weight }) => ({
          id,
          ...EVENT_LOOKS[type],
          strong: EVENT_LOOKS[type].tone !== undefined,
          text: t(`audit.circle.${type}`, { person, member: memberName(member), name: memberName(by) }),
          note:
            weight === null
              ? when(time)
              : t('timeline.weight', { when: when(time), weight: formatWeight(weight) }),
        }))}
      />
      {earlier > 0 && (
        <Button compact onPress={() => setShown(shown + MORE)}>
          {t('timeline.earlier', { count: earlier })}
        </Button>
      )}
    </Card>
  );
}
