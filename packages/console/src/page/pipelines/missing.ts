import { ClientError } from "@earthcloud/client";

/** For the `catch` of a lookup where nothing is an answer too. */
export function unlessMissing(error: unknown): undefined {
  if (!(error instanceof ClientError && error.status === 404)) throw error;
}
