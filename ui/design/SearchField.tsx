import { Search, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Input, SearchField as AriaSearchField } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { FieldText } from './FieldText.tsx';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  maxLength: number;
}

export function SearchField({ label, ...props }: Props): ReactNode {
  return (
    <AriaSearchField {...props} className="field" autoComplete="off" spellCheck="false">
      <FieldText label={label} />
      <div className="field-box">
        <Search aria-hidden />
        <Input />
        <Button variant="quiet" compact icon={X} aria-label={t('action.clearSearch')} />
      </div>
    </AriaSearchField>
  );
}
