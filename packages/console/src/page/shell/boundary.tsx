import { Component, type ReactNode } from "react";

interface Props {
  /** A failure is forgotten when this changes. */
  place: string;
  fallback(error: unknown): ReactNode;
  children: ReactNode;
}

interface State {
  place?: string;
  failure?: { error: unknown };
}

/** Keeps a screen's failure from taking the navigation with it. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ place }: Props, state: State): State | null {
    return place === state.place ? null : { place, failure: undefined };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    return failure ? this.props.fallback(failure.error) : this.props.children;
  }
}
