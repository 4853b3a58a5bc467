import { randomUUID } from "node:crypto";
import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import type { Store } from "./store.js";

/** A claim lapses unless it is renewed within `ms`. */
export const lease = { ms: 10_000, renewEveryMs: 2500 };

/** The database's clock, so that hosts need not agree on the time. */
const NOW = {
  sqlite: "CAST((julianday('now') - 2440587.5) * 86400000 AS INTEGER)",
  postgres: "CAST(extract(epoch FROM clock_timestamp()) * 1000 AS BIGINT)",
};

/** The sole right to resume one suspended run. Each method says whether the claim was, or now is, held. */
export class Claim {
  private readonly token = randomUUID();
  private readonly now: string;

  constructor(
    { dialect }: Store,
    readonly id: string,
  ) {
    this.now = NOW[dialect];
  }

  *take(sql: Queries): Operation<boolean> {
    const query = `UPDATE pipeline_runs SET claim = ?, claimed_until = ${this.now} + ?
      WHERE id = ? AND claimed_until < ${this.now}`;
    return (yield* sql.run(query, [this.token, lease.ms, this.id])) > 0;
  }

  *renew(sql: Queries): Operation<boolean> {
    const query = `UPDATE pipeline_runs SET claimed_until = ${this.now} + ? WHERE id = ? AND claim = ?`;
    return (yield* sql.run(query, [lease.ms, this.id, this.token])) > 0;
  }

  *release(sql: Queries): Operation<boolean> {
    const query = "UPDATE pipeline_runs SET claim = NULL, claimed_until = 0 WHERE id = ? AND claim = ?";
    return (yield* sql.run(query, [this.id, this.token])) > 0;
  }
}
