import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from './tone.ts';
import './Emblem.css';

interface Props {
  tone?: Tone;
  size?: 's' | 'm' | 'l';
}

/** An icon on a tinted tile. Decoration: the words beside it carry the meaning. */
export function Emblem({
  icon: Icon,
  tone = 'neutral',
  size = 'm',
}: Props & { icon: LucideIcon }): ReactNode {
  return (
    <span className="emblem" data-tone={tone} data-size={size} aria-hidden>
      <Icon />
    </span>
  );
}

const graphemes = new Intl.Segmenter();

export function Initial({ name, tone = 'neutral', size = 'm' }: Props & { name: string }): ReactNode {
  return (
    <span className="emblem" data-round data-tone={tone} data-size={size} aria-hidden>
      {graphemes.segment(name.trim()).containing(0)?.segment.toLocaleUpperCase()}
    </span>
  );
}
