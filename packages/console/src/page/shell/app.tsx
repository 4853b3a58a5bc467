import type { ReactElement } from "react";
import { Spinner } from "../kit/index.js";
import { useAccess } from "./access.js";
import { SessionContext } from "./context.js";
import { Frame } from "./frame.js";
import { useAppliedPreferences } from "./preferences.js";
import { SignIn } from "./sign-in.js";

export function App(): ReactElement {
  useAppliedPreferences();
  const { session, needsKey, refused, unreachable } = useAccess();
  if (!session) return needsKey ? <SignIn refused={refused} unreachable={unreachable} /> : <Spinner />;
  return (
    <SessionContext value={session}>
      {/* What one key was shown must not stay on the screen for the next. */}
      <Frame key={session.token} unreachable={unreachable} />
    </SessionContext>
  );
}
