import { cloneElement, type ReactElement, type ReactNode, useId } from "react";

interface FieldProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  className?: string;
  /** One `input`, `select` or `textarea`, or a component that passes `id` and `aria-*` on to one. */
  children: ReactElement;
}

/** Ties a label, a hint and an error to a control. */
export function Field({ label, hint, error, className = "", children }: FieldProps): ReactElement {
  const own = useId();
  const control = children as ReactElement<Record<string, unknown>>;
  const id = String(control.props.id ?? own);
  const described = [hint && `${own}-hint`, error && `${own}-error`].filter(Boolean).join(" ");
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id}>{label}</label>
      {cloneElement(control, {
        id,
        ...(described && { "aria-describedby": described }),
        ...(error ? { "aria-invalid": true } : {}),
      })}
      {error && (
        <p className="field-error" id={`${own}-error`} role="alert">
          {error}
        </p>
      )}
      {hint && (
        <p className="field-hint" id={`${own}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}
