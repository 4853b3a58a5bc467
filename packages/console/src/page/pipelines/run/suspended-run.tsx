import type { Execution, PipelineGraph } from "@earthcloud/client";
import { type ReactElement, useState } from "react";
import { Button, Failure, Notice, Spinner, useFormats, useLoad } from "../../kit/index.js";
import { useConsole, useRoute } from "../../shell/context.js";
import { Confirm } from "../confirm.js";
import { Frame, short, storedHref } from "../frame.js";
import { GraphCard } from "../graph/graph-card.js";
import { useMessages as useShared } from "../messages.js";
import { unlessMissing } from "../missing.js";
import { useMessages } from "./messages.js";
import { ResultCard } from "./result-card.js";
import { useRun } from "./use-run.js";

/** A run that was begun anywhere, to be resumed or deleted. */
export function SuspendedRun({ id }: { id: string }): ReactElement {
  const text = useMessages();
  const { client } = useConsole();
  const { data, error, reload } = useLoad(
    async (signal) => {
      const execution = await client.pipelines.execution({ id }, { signal });
      const ref = execution.structuralHash;
      return { execution, stored: await client.pipelines.pipeline({ ref }, { signal }).catch(unlessMissing) };
    },
    [client, id],
  );
  if (data) return <Resumable {...data} />;
  return (
    <Frame title={text.runTitle(short(id))}>{error ? <Failure error={error} retry={reload} /> : <Spinner />}</Frame>
  );
}

interface ResumableProps {
  execution: Execution;
  stored?: { aliases: string[]; dag: PipelineGraph };
}

function Resumable({ execution, stored }: ResumableProps): ReactElement {
  const [text, shared, formats] = [useMessages(), useShared(), useFormats()];
  const { client } = useConsole();
  const { go } = useRoute();
  const run = useRun(execution);
  const [deleting, setDeleting] = useState(false);
  const { executionId: id, structuralHash, createdAt } = execution;
  const change = (): Promise<void> => client.pipelines.deleteExecution({ id }).then(() => go("pipelines"));
  const actions = (
    <>
      {run.suspended && (
        <Button kind="quiet" icon="trash" onClick={() => setDeleting(true)}>
          {shared.delete}
        </Button>
      )}
      {stored && (
        <a className="button" href={storedHref(stored.aliases[0] ?? structuralHash)}>
          {text.open}
        </a>
      )}
    </>
  );
  return (
    <Frame title={text.runTitle(short(id))} description={text.began(formats.dateTime(createdAt))} actions={actions}>
      {stored ? <GraphCard graph={stored.dag} progress={run.progress} /> : <Notice>{text.gone}</Notice>}
      <ResultCard run={run} />
      {deleting && (
        <Confirm
          question={{ title: text.deleteRun, body: text.deleteBody, verb: shared.delete, danger: true, change }}
          onClose={() => setDeleting(false)}
        />
      )}
    </Frame>
  );
}
