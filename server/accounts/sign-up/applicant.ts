import type { Request } from "express";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import { HOUR, later } from "#shared/basics/dates";
import { startSession } from "../sign-in/sign-ins.ts";
import type { Applicant } from "./finish-sign-up.ts";

declare module "express-session" {
  interface SessionData {
    /** A sign-up that waits for its one-time code. */
    applicant: Applicant & { until: number };
  }
}

/** The session holds the name and phone of somebody who has no account, so it ends soon. */
const LIFETIME = HOUR;

export function rememberApplicant(
  ctx: Context,
  request: Request,
  applicant: Applicant,
): Promise<void> {
  const until = later(ctx.clock.now(), LIFETIME).getTime();
  return startSession(request, { applicant: { ...applicant, until } }, LIFETIME);
}

/** Undefined when this browser is not signing up, and 401 when it has taken too long. */
export function applicantOf(ctx: Context, { session }: Request): Applicant | undefined {
  const { applicant } = session;
  if (!applicant || applicant.until > ctx.clock.now().getTime()) return applicant;
  throw new AppError(401, "sign_in_expired", "انتهت مهلة التسجيل. ارجع واكتب اسمك ورقمك من جديد.");
}
