import type { z } from "zod";
import { describeIssue } from "#shared/basics/validation";
import { invalid } from "../errors.ts";

/** Parses what a caller sent, or throws 422 naming each faulty field. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(value, { error: describeIssue });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues
    .slice(0, 10)
    .map((issue) => [issue.path.join("."), issue.message] as const);
  const summary = faults
    .map(([field, message]) => (field ? `${field}: ${message}` : message))
    .join("، ");
  throw invalid("invalid_input", `راجع البيانات المدخلة. ${summary}`, Object.fromEntries(faults));
}
