import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Button,
  ListBox,
  ListBoxItem,
  Popover,
  Select as AriaSelect,
  SelectValue,
} from 'react-aria-components';
import { FieldText } from './FieldText.tsx';
import './Select.css';

export interface SelectProps<Value extends string> {
  label: string;
  hint?: string;
  options: readonly { value: Value; label: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

export function Options({ options }: Pick<SelectProps<string>, 'options'>): ReactNode {
  return (
    <ListBox className="select-list">
      {options.map((option) => (
        <ListBoxItem key={option.value} id={option.value} textValue={option.label} className="select-option">
          {option.label}
          <Check aria-hidden />
        </ListBoxItem>
      ))}
    </ListBox>
  );
}

export function Select<Value extends string>({
  options,
  value,
  onChange,
  ...text
}: SelectProps<Value>): ReactNode {
  return (
    <AriaSelect className="field" value={value} onChange={(chosen) => onChange(chosen as Value)}>
      <FieldText {...text} />
      <Button className="field-box select-button">
        <SelectValue className="select-value">{({ selectedText }) => selectedText}</SelectValue>
        <ChevronDown aria-hidden />
      </Button>
      <Popover className="select-popover" offset={4}>
        <Options options={options} />
      </Popover>
    </AriaSelect>
  );
}
