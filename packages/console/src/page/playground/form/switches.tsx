import { type ReactElement, type ReactNode, useId } from "react";
import { hrefOf } from "../../shell/context.js";
import { useMessages } from "../messages.js";
import { edit, usePlayground } from "../store.js";

function Switch({ name, children }: { name: "record" | "dispatch"; children: ReactNode }): ReactElement {
  const words = useMessages();
  const { draft } = usePlayground();
  const id = useId();
  return (
    <div className="playground-switch">
      <input
        id={id}
        type="checkbox"
        aria-describedby={`${id}-hint`}
        checked={draft[name]}
        onChange={(event) => edit({ [name]: event.target.checked })}
      />
      <label htmlFor={id}>{words[name]}</label>
      <p id={`${id}-hint`} className="field-hint">
        {children}
      </p>
    </div>
  );
}

/** The two choices that have effects beyond the page. Both start off. */
export function Switches(): ReactElement {
  const words = useMessages();
  const { draft, trailId } = usePlayground();
  return (
    <div className="playground-switches">
      <Switch name="record">
        {draft.record ? words.recording : words.notRecording}{" "}
        {trailId && <a href={hrefOf(["trails", trailId])}>{words.openTrail}</a>}
      </Switch>
      <Switch name="dispatch">{words.dispatchHint}</Switch>
    </div>
  );
}
