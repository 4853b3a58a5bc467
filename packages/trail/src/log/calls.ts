import type { ArgsOf, ResultOf } from "@earthcloud/agent";
import type { Trail } from "@earthcloud/contracts";

export type Operations = (typeof Trail)["operations"];
export type Input<Name extends keyof Operations> = ArgsOf<Operations[Name]>;
export type Output<Name extends keyof Operations> = ResultOf<Operations[Name]>;
