import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { CheckboxButton, CheckboxField, RadioButton, RadioField, RadioGroup } from 'react-aria-components';
import { FieldProblem, FieldText, type FieldTextProps } from './FieldText.tsx';
import './Choice.css';

interface RadiosProps<Value extends string> extends FieldTextProps {
  options: readonly { value: Value; label: string; hint?: string }[];
  /** Null until someone chooses: a default would answer the question for them. */
  value: Value | null;
  onChange: (value: Value) => void;
}

export function Radios<Value extends string>({
  options,
  value,
  onChange,
  ...text
}: RadiosProps<Value>): ReactNode {
  return (
    <RadioGroup
      className="field choices"
      value={value}
      onChange={(chosen) => onChange(chosen as Value)}
      isInvalid={text.error !== undefined}
    >
      <FieldText {...text} />
      {options.map((option) => (
        <RadioField key={option.value} value={option.value}>
          <RadioButton className="choice">
            <span className="choice-mark" data-round />
            <span className="choice-text">
              {option.label}
              {option.hint && <span className="field-hint">{option.hint}</span>}
            </span>
          </RadioButton>
        </RadioField>
      ))}
    </RadioGroup>
  );
}

interface CheckboxProps extends FieldTextProps {
  /** Where several boxes have the same label. */
  'aria-label'?: string;
  isSelected: boolean;
  onChange: (selected: boolean) => void;
}

export function Checkbox({ label, hint, error, ...props }: CheckboxProps): ReactNode {
  return (
    <CheckboxField {...props} className="field choices" isInvalid={error !== undefined}>
      <FieldProblem error={error} />
      <CheckboxButton className="choice">
        <span className="choice-mark">
          <Check aria-hidden strokeWidth={3} />
        </span>
        <span className="choice-text">
          {label}
          {hint && <span className="field-hint">{hint}</span>}
        </span>
      </CheckboxButton>
    </CheckboxField>
  );
}

/** A list of ticked things, after one box has changed. */
export function toggled<T>(list: readonly T[], value: T, isOn: boolean): T[] {
  return [...list.filter((one) => one !== value), ...(isOn ? [value] : [])];
}
