import type { ReactNode } from 'react';
import { Label, Meter as AriaMeter } from 'react-aria-components';
import type { Tone } from './tone.ts';
import './Meter.css';

interface Props {
  label: string;
  value: number;
  /** One segment is drawn for each whole unit. */
  max: number;
  valueText: string;
  tone?: Tone;
}

export function Meter({ label, value, max, valueText, tone = 'accent' }: Props): ReactNode {
  const fills = Array.from({ length: Math.ceil(max) }, (_, unit) => Math.min(1, Math.max(0, value - unit)));
  return (
    <AriaMeter className="meter" data-tone={tone} value={value} maxValue={max} valueLabel={valueText}>
      <div className="meter-text">
        <Label>{label}</Label>
        <strong>{valueText}</strong>
      </div>
      <div className="meter-track">
        {fills.map((fill, unit) => (
          <span key={unit} className="meter-segment">
            <span style={{ width: `${String(fill * 100)}%` }} />
          </span>
        ))}
      </div>
    </AriaMeter>
  );
}
