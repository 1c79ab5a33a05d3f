import { Eye, EyeOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Input, TextArea, TextField as AriaTextField } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { FieldText, type FieldTextProps } from './FieldText.tsx';

interface Props extends FieldTextProps {
  value: string;
  onChange: (value: string) => void;
  /** `code` is read from another screen; `pasted` is a block that nobody types. A `pin` is never shown. */
  kind?: 'text' | 'passphrase' | 'pin' | 'digits' | 'code' | 'pasted';
  maxLength?: number;
  autoFocus?: boolean;
}

export function TextField({ label, hint, error, kind = 'text', ...props }: Props): ReactNode {
  const [shown, setShown] = useState(false);
  const masked = kind === 'pin' || (kind === 'passphrase' && !shown);
  return (
    <AriaTextField
      {...props}
      className="field"
      isInvalid={error !== undefined}
      type={masked ? 'password' : 'text'}
      inputMode={kind === 'pin' || kind === 'digits' ? 'numeric' : undefined}
      autoComplete="off"
      spellCheck="false"
    >
      <FieldText label={label} hint={hint} error={error} />
      <div className="field-box" data-kind={kind}>
        {kind === 'pasted' ? <TextArea rows={4} /> : <Input />}
        {kind === 'passphrase' && (
          <Button
            variant="quiet"
            compact
            icon={shown ? EyeOff : Eye}
            aria-label={t('action.showSecret')}
            aria-pressed={shown}
            onPress={() => setShown(!shown)}
          />
        )}
      </div>
    </AriaTextField>
  );
}
