import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { encodingFor, type PageFile, readPage } from "./files.js";

/** The page holds a key and shows what strangers wrote, so it may load from and talk to its own server alone. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

const HEADERS = {
  "content-security-policy": POLICY,
  "cross-origin-opener-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
};

async function sendFile(file: PageFile, { headers }: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
  reply.headers({
    ...HEADERS,
    "cache-control": file.path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
    etag: file.etag,
    vary: [reply.getHeader("vary") ?? [], "Accept-Encoding"].flat().join(", "),
  });
  if (headers["if-none-match"]?.includes(file.etag)) return reply.code(304).send();
  const encoding = encodingFor(headers["accept-encoding"]);
  const body = await file.body(encoding);
  if (encoding) reply.header("content-encoding", encoding);
  return reply.type(file.type).send(body);
}

/** One route for each file, so that every other path is refused as it would be without a console. */
export function serveConsole(app: FastifyInstance, directory: string): void {
  const open = { config: { page: true } };
  for (const file of readPage(directory)) app.get(file.path, open, (request, reply) => sendFile(file, request, reply));
  // Relative, like the page's own links, since a proxy may have put the server under a path.
  app.get("/dashboard", open, (_, reply) => reply.redirect("./"));
  app.get("/dashboard/", open, (_, reply) => reply.redirect("../"));
}
