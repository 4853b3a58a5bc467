import type { ReactElement } from "react";
import { Page } from "../kit/index.js";

export default function Overview(): ReactElement {
  return <Page title="Overview" />;
}
