import { type ComponentType, lazy, type ReactElement, useEffect } from "react";
import { Button, Card, Empty, Notice, Page } from "../kit/index.js";
import Playground from "../playground/index.js";
import { useWords } from "./words.js";

export interface Screen {
  /** Its first step in a route, its icon and its word. */
  name: "playground" | "trails" | "pipelines" | "overview";
  View: ComponentType;
}

export const SCREENS: Screen[] = [
  { name: "playground", View: Playground },
  { name: "trails", View: lazy(() => import("../trails/index.js")) },
  { name: "pipelines", View: lazy(() => import("../pipelines/index.js")) },
  { name: "overview", View: lazy(() => import("../overview/index.js")) },
];

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · EarthCloud`;
  }, [title]);
}

export function NotFound(): ReactElement {
  const words = useWords();
  return (
    <Page title={words.notFound}>
      <Card>
        <Empty icon="search" title={words.notFoundTitle}>
          <p>{words.notFoundHint}</p>
          <a className="button" href="#/">
            {words.home}
          </a>
        </Empty>
      </Card>
    </Page>
  );
}

/** A reload also cures a screen whose script is gone because the server was upgraded. */
export function Crashed({ title, error }: { title: string; error: unknown }): ReactElement {
  const words = useWords();
  return (
    <Page title={title}>
      <Card role="alert">
        <Empty icon="warning" title={words.crashed}>
          <p>{words.crashedHint}</p>
          <p className="mono" lang="en">
            {error instanceof Error ? error.message : String(error)}
          </p>
          <Button icon="refresh" onClick={() => location.reload()}>
            {words.reload}
          </Button>
        </Empty>
      </Card>
    </Page>
  );
}

export function Unreachable(): ReactElement {
  const words = useWords();
  return (
    <Notice tone="warning" title={words.unreachable}>
      {words.reconnecting}
    </Notice>
  );
}
