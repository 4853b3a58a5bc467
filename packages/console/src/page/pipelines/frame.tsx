import type { ComponentProps, ReactElement } from "react";
import { Icon, Page } from "../kit/index.js";
import { hrefOf } from "../shell/context.js";
import { useMessages } from "./messages.js";

/** The start of a hash or of a run's id, which is enough to tell them apart by eye. */
export const short = (id: string): string => id.replace(/^sha256:/, "").slice(0, 8);

export const isHash = (ref: string): boolean => /^(sha256:)?[0-9a-f]{64}$/i.test(ref);

export const storedHref = (ref: string): string => hrefOf(["pipelines", "stored", ref]);

/** A page below the list, with the way back. */
export function Frame({ title, ...rest }: ComponentProps<typeof Page>): ReactElement {
  const text = useMessages();
  const heading = (
    <>
      <a className="pipe-back" href={hrefOf("pipelines")}>
        {text.title}
      </a>
      <Icon name="chevron-right" /> <bdi>{title}</bdi>
    </>
  );
  return <Page className="pipe" title={heading} {...rest} />;
}
