import type { ReactElement } from "react";
import { useRoute } from "../shell/context.js";
import { Library } from "./library/library.js";
import { SuspendedRun } from "./run/suspended-run.js";
import { NewPipeline, StoredPipeline } from "./workbench/pages.js";
import "./pipelines.css";

/** `#/pipelines`, and under it `new`, `stored/REF` and `runs/ID`. */
export default function Pipelines(): ReactElement {
  const [, page, id] = useRoute().path;
  if (page === "new") return <NewPipeline />;
  if (page === "stored" && id) return <StoredPipeline key={id} reference={id} />;
  if (page === "runs" && id) return <SuspendedRun key={id} id={id} />;
  return <Library />;
}
