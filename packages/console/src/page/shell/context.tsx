import type { Client } from "@earthcloud/client";
import { createContext, useContext } from "react";
import { type Locale, useLocale } from "./locale.js";

export { hrefOf, useRoute } from "./route.js";

export interface Session {
  client: Client;
  /** The server's address with no final slash, with any path that a proxy puts it under. */
  origin: string;
  /** Absent when the server asks for none. Never show it. */
  token?: string;
}

export const SessionContext = createContext<Session | undefined>(undefined);

/** What every screen needs. `client` stays the same object until the key changes. */
export function useConsole(): Session & { locale: Locale } {
  const session = useContext(SessionContext);
  const locale = useLocale();
  if (!session) throw new Error("useConsole is for screens, which the shell shows once it has a session.");
  return { ...session, locale };
}
