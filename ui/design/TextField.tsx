import { Eye, EyeOff } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Input, TextArea, TextField as AriaTextField } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { FieldText, type FieldTextProps } from './FieldText.tsx';

interface Props extends FieldTextProps {
  value: string;
  onChange: (value: string) => void;
  /** `code` is read from another screen; `pasted` is a block that nobody types. A `pin` is never shown. */
  kind?: 'text' | 'long' | 'email' | 'passphrase' | 'pin' | 'digits' | 'code' | 'pasted';
  maxLength?: number;
  autoFocus?: boolean;
  'aria-describedby'?: string;
}

export function TextField({ label, hint, error, kind = 'text', autoFocus, ...props }: Props): ReactNode {
  const [shown, setShown] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  // react-aria's own autoFocus can come late and lose to the heading. Not scrolling keeps the question in view.
  useEffect(() => {
    if (autoFocus) box.current?.querySelector<HTMLElement>('input, textarea')?.focus({ preventScroll: true });
  }, [autoFocus]);
  const masked = kind === 'pin' || (kind === 'passphrase' && !shown);
  return (
    <AriaTextField
      {...props}
      className="field"
      isInvalid={error !== undefined}
      type={masked ? 'password' : 'text'}
      inputMode={kind === 'pin' || kind === 'digits' ? 'numeric' : kind === 'email' ? 'email' : undefined}
      autoComplete="off"
      spellCheck="false"
    >
      <FieldText label={label} hint={hint} error={error} />
      <div ref={box} className="field-box" data-kind={kind}>
        {kind === 'pasted' || kind === 'long' ? <TextArea rows={kind === 'long' ? 2 : 4} /> : <Input />}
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
