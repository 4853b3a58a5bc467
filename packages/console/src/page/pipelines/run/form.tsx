import { type ReactElement, type ReactNode, type Ref, useState } from "react";
import { Field } from "../../kit/index.js";
import { usePaged } from "../paged.js";
import { controlOf, type Fault, type Input, readableType, readFields, type Texts, textOf } from "./fields.js";
import { useMessages } from "./messages.js";

interface FormProps {
  label: string;
  inputs: Input[];
  /** `action` is the `value` of the button that was pressed. */
  onSubmit(values: Record<string, unknown>, action?: string): void;
  /** Its buttons. */
  children: ReactNode;
  ref?: Ref<HTMLFormElement>;
}

/** A field for each input, by its type. What was typed stays while the inputs change around it. */
export function InputForm({ label, inputs, onSubmit, children, ref }: FormProps): ReactElement {
  const text = useMessages();
  const [texts, setTexts] = useState<Texts>(new Map());
  const [faults, setFaults] = useState<ReadonlyMap<string, Fault>>(new Map());
  const { shown, more } = usePaged(inputs, 50);

  function control(input: Input): ReactElement {
    const [kind, value] = [controlOf(input), textOf(input, texts)];
    const onChange = ({ target }: { target: { value: string } }): void => {
      setTexts(new Map(texts).set(input.name, target.value));
      setFaults(new Map([...faults].filter(([name]) => name !== input.name)));
    };
    const shared = { value, onChange, placeholder: text.leftOut };
    if (kind === "text") return <textarea rows={1} dir="auto" {...shared} />;
    if (kind === "int" || kind === "float") return <input autoComplete="off" {...shared} />;
    if (kind !== "boolean") return <textarea className="mono" rows={2} dir="ltr" spellCheck={false} {...shared} />;
    return (
      <select value={value} onChange={onChange}>
        <option value="">{text.leftOut}</option>
        <option>true</option>
        <option>false</option>
      </select>
    );
  }

  return (
    <form
      ref={ref}
      className="stack pipe-form"
      aria-label={label}
      onKeyDown={(event) => {
        if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.nativeEvent.isComposing) return;
        event.preventDefault();
        event.currentTarget.requestSubmit();
      }}
      onSubmit={(event) => {
        event.preventDefault();
        const { values, faults } = readFields(inputs, texts);
        const { submitter } = event.nativeEvent as SubmitEvent;
        setFaults(faults);
        if (faults.size === 0) onSubmit(values, submitter?.getAttribute("value") ?? undefined);
      }}
    >
      {shown.map((input) => {
        const fault = faults.get(input.name);
        const name = (
          <>
            <bdi>{input.name}</bdi> <code className="muted">{readableType(input.type).slice(0, 300)}</code>
          </>
        );
        return (
          <Field key={input.name} label={name} error={fault && text.faults[fault]}>
            {control(input)}
          </Field>
        );
      })}
      {more}
      {children}
    </form>
  );
}
