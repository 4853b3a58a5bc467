import { type ReactElement, useId } from "react";

interface ChoiceProps<Id extends string> {
  label: string;
  options: Record<Id, string>;
  value: Id | undefined;
  onChange(id: Id): void;
}

/** Radio buttons, drawn side by side as one control. */
export function Choice<Id extends string>({ label, options, value, onChange }: ChoiceProps<Id>): ReactElement {
  const name = useId();
  return (
    <div className="overview-choice" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as Id[]).map((id) => (
        <label key={id}>
          <input type="radio" name={name} checked={id === value} onChange={() => onChange(id)} />
          {options[id]}
        </label>
      ))}
    </div>
  );
}
