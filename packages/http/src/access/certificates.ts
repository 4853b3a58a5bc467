import { createPrivateKey, hash, X509Certificate } from "node:crypto";
import type { ServerOptions } from "node:https";
import type { Socket } from "node:net";
import { createSecureContext, type TLSSocket } from "node:tls";
import { Name } from "@earthcloud/glyphir";
import { badSetting, type Settings } from "../options.js";
import { type Role, roleNamed } from "./keys.js";
import type { Caller } from "./writer.js";

type Tls = NonNullable<Settings["tls"]>;

function check(name: string, fault: string, attempt: () => unknown): void {
  try {
    attempt();
  } catch {
    throw badSetting(name, fault);
  }
}

/** The handshake asks for a certificate but goes on without one, so that keys and probes work on the same port. */
export function httpsOptions({ cert, key, ca, roles }: Tls): ServerOptions {
  check("tls.cert", "is not a PEM certificate", () => new X509Certificate(cert));
  check("tls.key", "is not the certificate's private key, as unencrypted PEM", () => {
    if (!new X509Certificate(cert).checkPrivateKey(createPrivateKey(key))) throw new Error("mismatch");
  });
  check("tls.cert", "cannot be used for TLS", () => createSecureContext({ cert, key }));
  // Node passes over a CA that it cannot read, without a word.
  if (ca) check("tls.ca", "is not a PEM certificate", () => new X509Certificate(ca));
  if (roles && !ca) throw badSetting("tls.roles", "needs 'tls.ca'");
  return { cert, key, ca, requestCert: ca !== undefined, rejectUnauthorized: false };
}

/** Finds whose a connection is, once for each. A certificate that the CA did not sign, or that has no role, is nobody's. */
export function certificateHolders({ roles = { "*": "Execute" } }: Tls): (socket: Socket) => Caller | undefined {
  const named = new Map<string, Role>();
  for (const [name, given] of Object.entries(roles)) {
    const role = roleNamed(given);
    if (!role) throw badSetting("tls.roles", "must give each name one of the roles Admin, Execute, ReadOnly");
    named.set(name, role);
  }
  function holderOf(socket: TLSSocket): Caller | undefined {
    // A resumed TLS 1.3 session counts as authorized even if it never showed a certificate.
    const shown = socket.authorized ? socket.getPeerCertificate() : undefined;
    if (!shown?.raw) return undefined;
    const subject = Name.safeParse(shown.subject?.CN).data;
    const role = named.get(subject ?? "*") ?? named.get("*");
    const writer = { kind: "certificate", id: hash("sha256", shown.raw), ...(subject && { subject }) };
    return role && { role, writer };
  }
  const known = new WeakMap<Socket, Caller | undefined>();
  return (socket) => {
    if (!known.has(socket)) known.set(socket, holderOf(socket as TLSSocket));
    return known.get(socket);
  };
}
