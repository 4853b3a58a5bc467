import type { ReactElement } from "react";
import { Page } from "../kit/index.js";

export default function Pipelines(): ReactElement {
  return <Page title="Pipelines" />;
}
