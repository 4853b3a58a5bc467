import type { ReactElement } from "react";
import { Page } from "../kit/index.js";

export default function Playground(): ReactElement {
  return <Page title="Playground" />;
}
