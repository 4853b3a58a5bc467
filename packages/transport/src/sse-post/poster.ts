import { Agent, type ClientRequest, request } from "node:http";
import { Agent as TlsAgent } from "node:https";
import type { Dial } from "../network/dial.js";
import { SEQUENCE } from "./headers.js";

/** Below the five seconds after which Node's servers drop an idle connection. */
const IDLE_MS = 4000;

/** The HTTP requests of one session. */
export interface Poster {
  get(url: URL, headers: Record<string, string>): ClientRequest;
  /**
   * Gives the answer's status. `repeatable` says that the agent takes each sequence number once, so that a message may
   * be sent again if it met a kept connection just as the agent dropped that.
   */
  post(url: URL, body: string, repeatable: boolean): Promise<number>;
  destroy(): void;
}

export function createPoster({ url, tls }: Dial, common: Record<string, string>): Poster {
  const options = { keepAlive: true, timeout: IDLE_MS };
  const agent = url.protocol === "https:" ? new TlsAgent({ ...options, ...tls }) : new Agent(options);
  let sequence = 0;
  let destroyed = false;

  function attempt(to: URL, body: string, number: number, repeatable: boolean): Promise<number> {
    return new Promise((resolve, reject) => {
      const headers = { ...common, "content-type": "application/json", [SEQUENCE]: number };
      const sent = request(to, { method: "POST", agent, headers }, (response) => {
        response.resume().once("close", () => resolve(response.statusCode ?? 0));
      });
      sent.on("error", (error) => {
        if (repeatable && sent.reusedSocket && !destroyed) resolve(attempt(to, body, number, repeatable));
        else reject(error);
      });
      sent.end(body);
    });
  }

  return {
    get: (to, headers) => request(to, { agent, headers: { ...common, ...headers } }).end(),
    post: (to, body, repeatable) => attempt(to, body, ++sequence, repeatable),
    destroy(): void {
      destroyed = true;
      agent.destroy();
    },
  };
}
