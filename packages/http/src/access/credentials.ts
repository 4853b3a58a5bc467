import type { IncomingMessage } from "node:http";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Logger } from "pino";
import { badSetting, type Settings } from "../options.js";
import { isUpgrade } from "../sockets/upgrade.js";
import { certificateHolders } from "./certificates.js";
import { keyring, mayUse } from "./keys.js";
import { checkLocalCaller, isLoopback } from "./loopback.js";
import { checkOrigin } from "./origin.js";
import type { Caller } from "./writer.js";

/** It works on Node's own request, so that an upgrade can be checked as a route is. */
export interface Credentials {
  identify(request: IncomingMessage): Caller | undefined;
  /** Throws 401 or 403. */
  authorize(request: IncomingMessage, caller: Caller | undefined, isPublic: boolean): void;
}

const tokenOf = (authorization = ""): string | undefined => /^Bearer +(\S+)$/i.exec(authorization)?.[1];

function unauthorized({ headers }: IncomingMessage, mutual: boolean): EarthCloudError {
  const missing = `Missing 'Authorization: Bearer <key>' header${mutual ? ", or a client certificate that has a role" : ""}.`;
  return new EarthCloudError(
    "unauthorized",
    tokenOf(headers.authorization) ? "The key in the 'Authorization' header is not known." : missing,
  );
}

/** Who may call. An `Authorization` header decides alone, even beside a certificate. */
export function credentialsOf({ keys, host, tls }: Settings, origins: string[], log: Logger): Credentials {
  if (keys === false) {
    if (!isLoopback(host))
      throw new EarthCloudError("invalid_request", `Serving without keys works on loopback only, not on ${host}.`);
    if (tls?.ca) throw badSetting("tls.ca", "would check nobody on a server without keys");
    return {
      identify: () => undefined,
      authorize: ({ headers }) => checkLocalCaller(headers, tls ? "https" : "http", origins),
    };
  }
  const byCertificate = tls?.ca ? certificateHolders(tls) : undefined;
  if (Object.keys(keys).length === 0 && !byCertificate) throw badSetting("keys", "needs at least one key");
  const byKey = keyring(keys, log);
  return {
    identify({ headers: { authorization }, socket }) {
      if (authorization === undefined) return byCertificate?.(socket);
      const token = tokenOf(authorization);
      return token ? byKey(token) : undefined;
    },
    authorize(request, caller, isPublic) {
      const unasked = isUpgrade(request) || (request.method === "POST" && caller?.writer.kind === "certificate");
      if (unasked) checkOrigin(request.headers, caller, origins);
      if (isPublic) return;
      if (!caller) throw unauthorized(request, byCertificate !== undefined);
      const { role, writer } = caller;
      if (!mayUse(role, request.method ?? ""))
        throw new EarthCloudError("forbidden", `A ${writer.kind} with the role ${role} may not use ${request.method}.`);
    },
  };
}
