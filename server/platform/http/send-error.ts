import type { ErrorRequestHandler } from "express";
import { postgresError } from "../database.ts";
import { AppError, invalid, notFound } from "../errors.ts";
import type { Logger } from "../log.ts";

const NUL_IN_TEXT = ["22021", "22P05"];
const FOREIGN_KEY_VIOLATION = "23503";
const DISK_FULL = "53100";

export function sendError(log: Logger): ErrorRequestHandler {
  return (err, request, response, _next) => {
    const refusal = asRefusal(err);
    // The route's pattern is logged and never its URL, which can hold a guest's token.
    if (!refusal)
      log.error({ err, method: request.method, route: request.route?.path }, "a request failed");
    if (response.headersSent) return void response.destroy();

    const { status, code, message, details } = refusal ?? asFault(err);
    if (details.retryAfter) response.set("Retry-After", String(details.retryAfter));
    response.status(status).type("json").set("Cache-Control", "no-store");
    response.json({ error: { ...details, code, message } });
  };
}

function asFault(error: unknown): AppError {
  return postgresError(error)?.code === DISK_FULL
    ? new AppError(
        503,
        "disk_full",
        "مساحة التخزين عندنا ممتلئة، فلم يُحفظ طلبك. أعد المحاولة لاحقًا.",
      )
    : new AppError(500, "internal", "حدث خلل عندنا. حاول مرة أخرى بعد قليل.");
}

function asRefusal(error: unknown): AppError | undefined {
  if (error instanceof AppError) return error;
  if (error instanceof URIError) return notFound();
  const code = postgresError(error)?.code ?? "";
  if (NUL_IN_TEXT.includes(code)) return invalid("invalid_input", "النص يحتوي رمزًا غير صالح.");
  // What the request refers to was deleted while it ran.
  if (code === FOREIGN_KEY_VIOLATION) return notFound();
  return undefined;
}
