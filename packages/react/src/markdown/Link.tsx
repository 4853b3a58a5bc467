import type { CSSProperties, MouseEvent, ReactNode } from "react";
import { useNavigation } from "../references/useNavigation.js";
import { safeUrl } from "../safe/index.js";

interface LinkProps {
  url: string;
  title?: string;
  children: ReactNode;
}

const BLOCK_LINK = "#glyph:";
const STYLE: CSSProperties = {
  color: "var(--glyph-link, LinkText)",
  textDecoration: "underline",
  textUnderlineOffset: "0.15em",
};

/** The ids that a link may mean: as it is written, and percent-decoded. */
function idsOf(url: string): Set<string> {
  const written = url.slice(BLOCK_LINK.length);
  try {
    return new Set([written, decodeURIComponent(written)]);
  } catch {
    return new Set([written]);
  }
}

function BlockLink({ url, title, children }: LinkProps): ReactNode {
  const { navigateTo } = useNavigation();
  const onClick = (event: MouseEvent): void => {
    event.preventDefault();
    for (const id of idsOf(url)) navigateTo(id);
  };
  return (
    <a href={url} title={title} style={STYLE} onClick={onClick}>
      {children}
    </a>
  );
}

/** A link to a block or to a page. One whose URL is refused leaves only its text. */
export function Link({ url, title, children }: LinkProps): ReactNode {
  if (url.startsWith(BLOCK_LINK))
    return (
      <BlockLink url={url} title={title}>
        {children}
      </BlockLink>
    );
  const href = safeUrl(url, "link");
  if (!href) return children;
  return (
    <a href={href} title={title} rel="noopener noreferrer" style={STYLE}>
      {children}
    </a>
  );
}
