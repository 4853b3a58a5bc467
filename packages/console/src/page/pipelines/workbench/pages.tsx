import { type ReactElement, useState } from "react";
import { Button, Failure, Notice, Spinner, Tabs, useLoad } from "../../kit/index.js";
import { useConsole, useRoute } from "../../shell/context.js";
import { Confirm } from "../confirm.js";
import { useDraft, writeDraft } from "../editor/drafts.js";
import { examples } from "../editor/examples.js";
import { useCheck } from "../editor/use-check.js";
import { Frame, isHash, short } from "../frame.js";
import { useMessages as useShared } from "../messages.js";
import { Deploy } from "../releases/deploy.js";
import { Releases } from "../releases/releases.js";
import { useMessages } from "./messages.js";
import { type Stored, Workbench } from "./workbench.js";

type Format = keyof typeof examples;

/** Each format has its own example, and its own draft. */
export function NewPipeline(): ReactElement {
  const format = useRoute().query.get("format") === "json" ? "json" : "cst";
  return <Editing key={format} draftKey={`\n${format}`} original={examples[format]} format={format} />;
}

export function StoredPipeline({ reference }: { reference: string }): ReactElement {
  const shared = useShared();
  const { client } = useConsole();
  const { data, error, reload } = useLoad(
    (signal) => client.pipelines.pipeline({ ref: reference }, { signal }),
    [client, reference],
  );
  const name = isHash(reference) ? undefined : reference;
  const title = name ?? shared.unnamed(short(reference));
  const failure = error !== undefined && <Failure error={error} retry={reload} />;
  if (!data) return <Frame title={title}>{failure || <Spinner />}</Frame>;
  return <Editing draftKey={reference} original={data.source} stored={data} {...{ name, title, failure, reload }} />;
}

interface EditingProps {
  draftKey: string;
  original: string;
  /** Of a new pipeline. The rest are of a stored one. */
  format?: Format;
  stored?: Stored;
  name?: string;
  title?: string;
  failure?: ReactElement | false;
  reload?(): void;
}

function Editing({ draftKey, original, format, stored, name, title, failure, reload }: EditingProps): ReactElement {
  const [text, shared] = [useMessages(), useShared()];
  const { client } = useConsole();
  const { query, go } = useRoute();
  const draft = useDraft(draftKey, original);
  const check = useCheck(draft.source);
  const [dialog, setDialog] = useState<"deploy" | "delete">();
  const [deployments, setDeployments] = useState(0);
  const view = name !== undefined && query.get("view") === "versions" ? "versions" : "edit";

  function deployed(as: string): void {
    setDialog(undefined);
    if (as === name) {
      reload?.();
      setDeployments(deployments + 1);
    } else writeDraft(draftKey, undefined);
    go(["pipelines", "stored", as], { view: "versions" });
  }

  async function remove(): Promise<void> {
    await client.pipelines.deletePipeline({ ref: draftKey });
    writeDraft(draftKey, undefined);
    go("pipelines");
  }

  const actions = !check.forbidden && (
    <>
      {stored && (
        <Button kind="quiet" icon="trash" onClick={() => setDialog("delete")}>
          {shared.delete}
        </Button>
      )}
      <Button icon="upload" disabled={check.latest?.success === false} onClick={() => setDialog("deploy")}>
        {text.deploy}
      </Button>
    </>
  );
  const formats = format && (
    <select
      className="pipe-format"
      aria-label={text.format}
      value={format}
      onChange={({ target }) => go("pipelines/new", { format: target.value }, { replace: true })}
    >
      <option value="cst">{text.formats.cst}</option>
      <option value="json">{text.formats.json}</option>
    </select>
  );
  const workbench = <Workbench draft={draft} check={check} stored={stored} name={name} sourceActions={formats} />;
  return (
    <Frame title={title ?? shared.newPipeline} description={format && text.newHint} actions={actions}>
      {failure}
      {check.forbidden && <Notice>{text.readOnly}</Notice>}
      {stored?.unavailable && (
        <Notice tone="warning" title={text.unavailable}>
          <p lang="en">{stored.unavailable}</p>
        </Notice>
      )}
      {name === undefined ? (
        workbench
      ) : (
        <Tabs
          label={text.views}
          tabs={[
            { id: "edit", label: text.edit },
            { id: "versions", label: text.releases },
          ]}
          value={view}
          onChange={(id) => go(["pipelines", "stored", name], id === "edit" ? {} : { view: id }, { replace: true })}
        >
          <div hidden={view !== "edit"}>{workbench}</div>
          {view === "versions" && (
            <Releases
              key={deployments}
              name={name}
              active={stored?.structuralHash}
              readOnly={check.forbidden}
              onMoved={reload}
            />
          )}
        </Tabs>
      )}
      {dialog === "deploy" && (
        <Deploy source={draft.source} name={name} onDeployed={deployed} onClose={() => setDialog(undefined)} />
      )}
      {dialog === "delete" && (
        <Confirm
          question={{
            title: text.deleteTitle,
            body: text.deleteBody,
            verb: shared.delete,
            danger: true,
            change: remove,
          }}
          onClose={() => setDialog(undefined)}
        />
      )}
    </Frame>
  );
}
