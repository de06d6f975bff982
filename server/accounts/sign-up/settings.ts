import { z } from "zod";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import { type Context, inTransaction } from "#server/platform/context";
import { invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { isRegion } from "#shared/basics/phones";
import type { SignUpSettings } from "#shared/routes/admin/sign-up";

const GULF = [
  { country: "SA", perDay: 200 },
  ...["AE", "KW", "QA", "BH", "OM"].map((country) => ({ country, perDay: 40 })),
];

const schema = z.object({
  open: z.boolean().default(false),
  countries: z.array(z.object({ country: z.string(), perDay: z.number() })).default(GULF),
  perPhone: z.number().default(3),
  perAddress: z.number().default(10),
  perHour: z.number().default(60),
  perDay: z.number().default(300),
  freeTestsPerPhone: z.number().default(5),
  freeTestsPerDay: z.number().default(300),
});

export const signUpSettings: Setting<SignUpSettings> = {
  key: "sign-up",
  schema,
  initial: schema.parse({}),
};

/** Whether to offer sign-up: the admin has opened it, and a code could be sent. */
export async function isSignUpOffered(ctx: Context): Promise<boolean> {
  return (await readSetting(ctx, signUpSettings)).open && hasSystemNumber(ctx);
}

export function changeSignUpSettings(
  ctx: Context,
  actor: Actor,
  change: Partial<SignUpSettings>,
): Promise<void> {
  requireRealCountries(change.countries ?? []);
  return inTransaction(ctx, async (tx) => {
    const settings = { ...(await readSetting(tx, signUpSettings)), ...change };
    await writeSetting(tx, signUpSettings, settings);
    await recordAudit(tx, {
      action: "sign_up.changed",
      actor,
      detail: {
        signUpOpen: settings.open,
        countries: settings.countries.map(({ country }) => country).join(" "),
        dailyCap: settings.perDay,
      },
    });
  });
}

function requireRealCountries(countries: SignUpSettings["countries"]): void {
  const codes = countries.map(({ country }) => country);
  for (const [index, code] of codes.entries()) {
    if (!isRegion(code)) {
      throw invalidField("countries", "unknown_country", `لا نعرف دولة رمزها ${code}.`);
    }
    if (codes.indexOf(code) !== index) {
      throw invalidField("countries", "repeated_country", `الدولة ${code} مذكورة مرتين.`);
    }
  }
}
