import { z } from "zod";

/** Carries unknown fields through, since peers extend the protocol by them, but keeps them out of the type. */
function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.looseObject(shape) as unknown as z.ZodObject<Shape>;
}

const jsonrpc = z.literal("2.0");
export const RequestId = z.union([z.string(), z.number()]);
export type RequestId = z.infer<typeof RequestId>;

/** Some peers leave out a value that is `undefined`. */
const Value = z.unknown().default(null);

export const InitializeRequest = object({
  jsonrpc,
  id: RequestId,
  method: z.literal("initialize"),
  params: object({
    protocolVersion: z.string(),
    agentId: z.string(),
    capabilities: object({
      methods: z.array(z.string()),
      progress: z.boolean().optional(),
      concurrency: z.number().optional(),
      // Our own extension: `true` asks for `operations` in the answer.
      describe: z.unknown().optional(),
    }),
  }),
});
export type InitializeRequest = z.infer<typeof InitializeRequest>;

export const ExecuteRequest = object({
  jsonrpc,
  id: z.string(),
  method: z.literal("execute"),
  params: object({
    executionId: z.string(),
    taskId: z.string(),
    operation: z.string(),
    args: z.array(z.unknown()),
    progressToken: z.string().optional(),
    deadline: z.iso.datetime({ offset: true }).optional(),
    middleware: z.unknown().optional(),
    // Our own extensions. A fault in them must not fail the call, so whoever reads them checks them.
    traceparent: z.unknown().optional(),
    tracestate: z.unknown().optional(),
    measure: z.unknown().optional(),
  }),
});
export type ExecuteRequest = z.infer<typeof ExecuteRequest>;

export const CancelNotification = object({
  jsonrpc,
  method: z.literal("cancel"),
  params: object({ id: z.string(), reason: z.string().optional() }),
});
export type CancelNotification = z.infer<typeof CancelNotification>;

export const ShutdownNotification = object({ jsonrpc, method: z.literal("shutdown"), params: object({}) });
export type ShutdownNotification = z.infer<typeof ShutdownNotification>;

export const ProgressNotification = object({
  jsonrpc,
  method: z.literal("progress"),
  params: object({ token: z.string(), value: Value }),
});
export type ProgressNotification = z.infer<typeof ProgressNotification>;

const ApplicationError = object({
  message: z.string(),
  name: z.string().optional(),
  // Our own extension, so another peer may mean something else by it.
  code: z.string().optional().catch(undefined),
});
export type ApplicationError = z.infer<typeof ApplicationError>;

/** What the handler recorded, if the request had `measure`. */
const measurements = z.unknown().optional();

const ResultPayload = z.discriminatedUnion("ok", [
  object({ ok: z.literal(true), value: Value, measurements }),
  object({ ok: z.literal(false), error: ApplicationError, measurements }),
]);
export type ResultPayload = z.infer<typeof ResultPayload>;

export const InitializeResult = object({
  jsonrpc,
  id: RequestId,
  result: object({ protocolVersion: z.string(), sessionId: z.string(), operations: z.unknown().optional() }),
});
export type InitializeResult = z.infer<typeof InitializeResult>;

export const ExecuteResult = object({ jsonrpc, id: z.string(), result: ResultPayload });
export type ExecuteResult = z.infer<typeof ExecuteResult>;

export const ErrorResponse = object({
  jsonrpc,
  id: RequestId,
  error: object({ code: z.number(), message: z.string() }),
});
export type ErrorResponse = z.infer<typeof ErrorResponse>;

export type InitializeResponse = InitializeResult | ErrorResponse;
export type ExecuteResponse = ExecuteResult | ErrorResponse;
export type HostMessage = InitializeRequest | ExecuteRequest | CancelNotification | ShutdownNotification;
export type AgentMessage = InitializeResponse | ExecuteResponse | ProgressNotification;
