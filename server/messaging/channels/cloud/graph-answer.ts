import { z } from "zod";
import { messageOf } from "#server/platform/errors";

export const META = "https://graph.facebook.com";
export const VERSION = "v25.0";
export const REQUEST_MS = 30_000;
export const UPLOAD_MS = 60_000;

/** Failures to connect at all. After any other, the request may have been carried out. */
const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT|UNABLE_TO_VERIFY/;

export type GraphFailure =
  | { kind: "refused"; code: number; explanation?: string }
  | { kind: "unreachable"; detail: string }
  /** No answer, or one that says nothing of what became of the request. */
  | { kind: "lost"; detail: string };

export type GraphAnswer<Value = string> = { kind: "done"; value: Value } | GraphFailure;

const refusal = z.object({
  error: z.object({ code: z.number(), error_user_msg: z.string().optional().catch(undefined) }),
});

/** Goes by the body alone: Meta reports even throttling as HTTP 400. */
export async function readAnswer<Value>(
  expected: z.ZodType<Value>,
  call: Promise<unknown>,
): Promise<GraphAnswer<Value>> {
  try {
    const body = await call;
    const refused = refusal.safeParse(body);
    if (refused.success) {
      const { code, error_user_msg: explanation } = refused.data.error;
      return { kind: "refused", code, explanation };
    }
    const value = expected.safeParse(body).data;
    return value ? { kind: "done", value } : { kind: "lost", detail: "an unexpected answer" };
  } catch (error) {
    if (error instanceof SyntaxError) return { kind: "lost", detail: "an answer that is not JSON" };
    const code = (error as { cause?: { code?: string } }).cause?.code ?? "";
    return { kind: NEVER_CONNECTED.test(code) ? "unreachable" : "lost", detail: messageOf(error) };
  }
}
