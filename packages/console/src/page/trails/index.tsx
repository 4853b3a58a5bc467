import type { ReactElement } from "react";
import { Page } from "../kit/index.js";

export default function Trails(): ReactElement {
  return <Page title="Trails" />;
}
