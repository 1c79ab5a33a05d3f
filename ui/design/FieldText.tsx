import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { FieldError, Label, Text } from 'react-aria-components';
import './Field.css';

export interface FieldTextProps {
  label: string;
  hint?: string;
  error?: string;
}

export function FieldProblem({ error }: Pick<FieldTextProps, 'error'>): ReactNode {
  return (
    <FieldError className="field-error">
      <CircleAlert aria-hidden />
      <span role="alert">{error}</span>
    </FieldError>
  );
}

/** The label, the hint and the error come before the box, so they are read, and magnified, before it. */
export function FieldText({ label, hint, error }: FieldTextProps): ReactNode {
  return (
    <>
      <Label className="field-label">{label}</Label>
      {hint && (
        <Text slot="description" className="field-hint">
          {hint}
        </Text>
      )}
      <FieldProblem error={error} />
    </>
  );
}
