import type { ReactNode } from 'react';
import { Input, NumberField as AriaNumberField } from 'react-aria-components';
import { FieldText, type FieldTextProps } from './FieldText.tsx';

interface Props extends Pick<FieldTextProps, 'label' | 'hint'> {
  value: number;
  onChange: (value: number) => void;
  min: number;
  max: number;
}

/** A whole number. One outside the range is brought into it when the field is left. */
export function NumberField({ value, onChange, min, max, ...text }: Props): ReactNode {
  return (
    <AriaNumberField
      className="field"
      value={value}
      minValue={min}
      maxValue={max}
      step={1}
      isWheelDisabled
      formatOptions={{ useGrouping: false }}
      onChange={(number) => Number.isNaN(number) || onChange(number)}
    >
      <FieldText {...text} />
      <div className="field-box" data-kind="number">
        <Input />
      </div>
    </AriaNumberField>
  );
}
