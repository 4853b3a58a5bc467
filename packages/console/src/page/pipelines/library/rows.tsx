import type { ReactElement, ReactNode } from "react";
import { Icon, type IconName, useFormats } from "../../kit/index.js";
import { usePaged } from "../paged.js";

export interface Row {
  href: string;
  title: string;
  badge?: ReactNode;
  detail: string;
  at: string;
}

/** A list of links, each with a line about it and its age. */
export function Rows({ rows, icon }: { rows: Row[]; icon: IconName }): ReactElement {
  const formats = useFormats();
  const { shown, more } = usePaged(rows, 25);
  return (
    <>
      <ul className="pipe-rows">
        {shown.map(({ href, title, badge, detail, at }) => (
          <li key={href}>
            <a href={href}>
              <Icon name={icon} size={18} />
              <span className="pipe-row-text">
                <strong>
                  <bdi>{title}</bdi> {badge}
                </strong>
                <span className="muted">{detail}</span>
              </span>
              <time className="muted" dateTime={at} title={formats.dateTime(at)}>
                {formats.ago(at)}
              </time>
            </a>
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}
