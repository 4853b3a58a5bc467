import { isIP } from "node:net";
import type { ConnectionOptions } from "@nats-io/transport-node";
import { limitsOf } from "../network/limits.js";

/** What hosts and workers both need in order to meet. */
export interface NatsOptions {
  /** `nats://` or `tls://`, with `user:password@` or `token@` if need be. Commas part the servers of a cluster. */
  url: string;
  token?: string;
  /** PEM text. With this, or a `tls://` URL, a server that offers no TLS is refused. */
  tls?: { ca?: string; cert?: string; key?: string };
  /** Begins every subject, so that deployments can share a server; `earthcloud` by default. */
  prefix?: string;
  /** The largest message, as UTF-8 JSON; 16 MiB by default, whatever the server's `max_payload`. */
  maxMessageBytes?: number;
}

export interface Meeting {
  client: ConnectionOptions;
  /** The servers without their credentials, for errors. */
  shown: string;
  prefix: string;
  maxMessageBytes: number;
}

const BAD_URL = "'url' must be like nats://host:4222 or tls://user:password@host, with credentials percent-encoded.";

function serverOf(text: string): URL {
  const url = URL.parse(text.trim());
  const isBare = url && /^\/?$/.test(url.pathname + url.search + url.hash);
  if (isBare && url.hostname && (url.protocol === "nats:" || url.protocol === "tls:")) return url;
  throw new TypeError(BAD_URL);
}

function credentialsOf({ username, password }: URL, token?: string): ConnectionOptions {
  if (!username && !password) return token ? { token } : {};
  if (token) throw new TypeError("Give either a 'token' or credentials in the 'url', not both.");
  try {
    const user = decodeURIComponent(username);
    return password ? { user, pass: decodeURIComponent(password) } : { token: user };
  } catch {
    throw new TypeError(BAD_URL);
  }
}

/** Checks the options. No error repeats a URL, and the client is given the servers without their credentials. */
export function meetingOf({ url, token, tls, prefix = "earthcloud", maxMessageBytes }: NatsOptions): Meeting {
  const urls = String(url)
    .split(/,(?= ?(?:nats|tls):\/\/)/)
    .map(serverOf);
  if (prefix.length > 128 || !prefix.split(".").every((part) => /^[\w-]+$/.test(part))) {
    throw new TypeError("'prefix' must be words of letters, digits, _ and -, joined by dots: 128 characters at most.");
  }
  const first = urls[0] as URL;
  const servers = urls.map(({ hostname, port }) => `${hostname}:${port || 4222}`);
  // Unless it is told the address that was dialled, Node checks the certificate against `localhost`.
  const address = first.hostname.replace(/^\[|\]$/g, "");
  const secure = { ca: tls?.ca, cert: tls?.cert, key: tls?.key, ...(isIP(address) > 0 && { host: address }) };
  const client = {
    servers,
    ...credentialsOf(first, token),
    ...((tls || urls.some(({ protocol }) => protocol === "tls:")) && { tls: secure }),
  };
  return { client, prefix, shown: servers.join(", "), maxMessageBytes: limitsOf({ maxMessageBytes }).maxMessageBytes };
}

/** The subject under which all of an agent's traffic goes. `v1` is the version of the frames. */
export function subjectOf({ prefix }: Meeting, agentId: string): string {
  return `${prefix}.v1.${agentId.replace(/[^\w-]/g, (unit) => `%${unit.charCodeAt(0).toString(16)}%`)}`;
}
