import { type EnvNode, tagged } from "./nodes.js";

function optional(name: string, fallback: string): EnvNode<string>;
function optional(name: string, fallback: number): EnvNode<number>;
function optional(name: string, fallback: boolean): EnvNode<boolean>;
function optional(name: string, fallback: unknown): EnvNode {
  return tagged("env", { mode: "optional", name, default: fallback });
}

/**
 * Stands for an environment variable. With a default it is optional, and is read as the default's type.
 * @example agent("tides", transport.websocket(env("TIDES_URL", "ws://localhost:9000"), { token: env.secret("TIDES_TOKEN") }))
 */
export const env = Object.assign(optional, {
  required: (name: string): EnvNode<never> => tagged("env", { mode: "required", name }),
  /** Required, and kept out of errors, logs and the trail. */
  secret: (name: string): EnvNode<never> => tagged("env", { mode: "secret", name }),
});
