/** A refusal that the caller can act on. Its message is Arabic and is shown unchanged. */
export class AppError extends Error {
  readonly status: number;
  readonly code: string;
  /** More fields for the `error` object of the response. */
  readonly details: Record<string, unknown>;

  constructor(
    status: number,
    code: string,
    message: string,
    details: Record<string, unknown> = {},
  ) {
    super(message);
    this.status = status;
    this.code = code;
    this.details = details;
  }
}

/** Also the answer for what belongs to another tenant. */
export function notFound(message = "لم نجد ما تبحث عنه. ربما حُذف."): AppError {
  return new AppError(404, "not_found", message);
}

/** `fields` maps each faulty field to its own message, so that a form can show it in place. */
export function invalid(code: string, message: string, fields?: Record<string, string>): AppError {
  return new AppError(422, code, message, fields && { fields });
}

export function invalidField(field: string, code: string, message: string): AppError {
  return invalid(code, message, { [field]: message });
}

export function conflict(code: string, message: string): AppError {
  return new AppError(409, code, message);
}

export function forbidden(
  code = "forbidden",
  message = "ليست لديك صلاحية لهذا الإجراء.",
): AppError {
  return new AppError(403, code, message);
}

/** The first row of a query, or 404. */
export function found<Row>(rows: Row[], message?: string): Row {
  const [row] = rows;
  if (row === undefined) throw notFound(message);
  return row;
}

/** Something the operator must mend. It is printed as one English line, with no stack. */
export class OperatorError extends Error {}

/** The innermost message: a query error's own would quote the query's parameters. */
export function messageOf(error: unknown): string {
  // pg-boss reports its errors as plain objects.
  if (!(error instanceof Error)) return String(Object(error).message ?? error);
  if (error instanceof OperatorError) return error.message;
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error.cause instanceof Error ? messageOf(error.cause) : error.message;
}
