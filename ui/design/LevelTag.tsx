import { Ban, Flag, Hourglass, ShieldCheck, Unplug, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Level } from '../../shared/circles/events.ts';
import { t } from '../../shared/messages/index.ts';
import { Tag } from './Tag.tsx';
import type { Tone } from './tone.ts';

export const LEVEL_LOOKS: Record<Level, { icon: LucideIcon; tone: Tone }> = {
  normal: { icon: ShieldCheck, tone: 'good' },
  flagged: { icon: Flag, tone: 'caution' },
  suspended: { icon: Unplug, tone: 'accent' },
  rotating: { icon: Hourglass, tone: 'danger' },
  rotated: { icon: Ban, tone: 'neutral' },
};

export function LevelTag({ level }: { level: Level }): ReactNode {
  return <Tag {...LEVEL_LOOKS[level]}>{t(`level.${level}`)}</Tag>;
}
