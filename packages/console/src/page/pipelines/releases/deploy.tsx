import { type ReactElement, useId, useState } from "react";
import { Button, Dialog, Failure, Field, Notice, useLoad } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useAction } from "../confirm.js";
import { useMessages as useShared } from "../messages.js";
import { useMessages } from "./messages.js";

interface DeployProps {
  source: string;
  name?: string;
  onDeployed(name: string): void;
  onClose(): void;
}

/** The server's own steps. Only those above the first share are kept, so that a promotion never lowers it. */
const STEPS = [0.1, 0.25, 0.5, 1];

/** Stores a source under a name, directly or as a canary. */
export function Deploy({ source, name: current, onDeployed, onClose }: DeployProps): ReactElement {
  const [text, shared] = [useMessages(), useShared()];
  const { pipelines } = useConsole().client;
  const form = useId();
  const { busy, error, act } = useAction();
  const [typed, setTyped] = useState(current ?? "");
  const [wantsCanary, setWantsCanary] = useState(false);
  const [unchanged, setUnchanged] = useState(false);
  const { data } = useLoad((signal) => pipelines.pipelines({}, { signal }), [pipelines]);
  const name = typed === current ? typed : typed.trim();
  const exists = name === current || data?.pipelines.some(({ aliases }) => aliases.includes(name));
  const asCanary = Boolean(wantsCanary && exists);

  async function deploy(fields: FormData): Promise<void> {
    const initialWeight = Number(fields.get("weight")) / 100;
    const canary = {
      initialWeight,
      promotionSteps: STEPS.filter((step) => step > initialWeight),
      errorThreshold: Number(fields.get("threshold")) / 100,
      autoPromote: fields.has("auto"),
    };
    const { changed } = await pipelines.reload({ name, source, ...(asCanary && { canary }) });
    if (asCanary && !changed) setUnchanged(true);
    else onDeployed(name);
  }

  const actions = (
    <>
      <Button onClick={onClose}>{shared.cancel}</Button>
      <Button type="submit" form={form} kind="primary" busy={busy}>
        {text.deploy}
      </Button>
    </>
  );
  return (
    <Dialog title={text.deploy} onClose={onClose} actions={actions}>
      <form
        id={form}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          const fields = new FormData(event.currentTarget);
          void act(() => deploy(fields));
        }}
      >
        <Field label={text.name} hint={exists ? text.taken : data && text.fresh}>
          <input
            required
            pattern=".*\S.*"
            maxLength={256}
            dir="auto"
            autoComplete="off"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Field>
        <fieldset className="pipe-choices">
          <legend>{text.how}</legend>
          <label>
            <input type="radio" name="how" checked={!asCanary} onChange={() => setWantsCanary(false)} />
            {text.direct}
          </label>
          <label>
            <input
              type="radio"
              name="how"
              checked={asCanary}
              disabled={!exists}
              onChange={() => setWantsCanary(true)}
            />
            {text.gradual}
          </label>
          {!exists && <p className="field-hint">{text.needsEarlier}</p>}
        </fieldset>
        {asCanary && (
          <div className="pipe-choices pipe-settings">
            <Field label={text.weight}>
              <input name="weight" type="number" required min={0} max={99} step="any" defaultValue={5} />
            </Field>
            <Field label={text.threshold}>
              <input name="threshold" type="number" required min={0} max={100} step="any" defaultValue={5} />
            </Field>
            <label>
              <input name="auto" type="checkbox" />
              {text.auto}
            </label>
          </div>
        )}
        {asCanary && unchanged && <Notice>{text.unchanged}</Notice>}
        {error !== undefined && <Failure error={error} />}
      </form>
    </Dialog>
  );
}
