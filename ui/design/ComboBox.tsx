import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { ComboBox as AriaComboBox, Group, Input, Popover } from 'react-aria-components';
import { Button } from './Button.tsx';
import { FieldText } from './FieldText.tsx';
import { Options, type SelectProps } from './Select.tsx';

/** A `Select` for a list that is too long to read through. */
export function ComboBox<Value extends string>({
  options,
  value,
  onChange,
  ...text
}: SelectProps<Value>): ReactNode {
  return (
    <AriaComboBox
      className="field"
      value={value}
      onChange={(chosen) => chosen !== null && onChange(chosen as Value)}
    >
      <FieldText {...text} />
      <Group className="field-box">
        <Input />
        <Button variant="quiet" compact icon={ChevronDown} />
      </Group>
      <Popover className="select-popover" offset={4}>
        <Options options={options} />
      </Popover>
    </AriaComboBox>
  );
}
