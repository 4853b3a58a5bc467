import type { ComponentProps, ReactElement, ReactNode } from "react";

export type Tone = "neutral" | "accent" | "success" | "warning" | "danger" | "error" | "info";

interface PageProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A screen's frame, with its one `h1`. The children stand in a column, with gaps. */
export function Page({ title, description, actions, className = "", children }: PageProps): ReactElement {
  return (
    <div className={`page ${className}`}>
      <div className="page-head">
        <div className="page-title">
          <h1>{title}</h1>
          {description && <p>{description}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

interface CardProps extends Omit<ComponentProps<"section">, "title"> {
  /** Becomes an `h2`. */
  title?: ReactNode;
  actions?: ReactNode;
  /** No padding around the children, for a table or a list that runs from edge to edge. */
  flush?: boolean;
}

export function Card({ title, actions, flush, className = "", children, ...rest }: CardProps): ReactElement {
  return (
    <section className={`card ${flush ? "card-flush " : ""}${className}`} {...rest}>
      {(title || actions) && (
        <div className="card-head">
          {title && <h2>{title}</h2>}
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      <div className="card-body">{children}</div>
    </section>
  );
}

export function Badge({ tone, className = "", ...rest }: ComponentProps<"span"> & { tone?: Tone }): ReactElement {
  return <span className={`badge ${className}`} data-tone={tone} {...rest} />;
}
