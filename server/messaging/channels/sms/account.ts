import { z } from "zod";
import type { Context } from "#server/platform/context";
import { readSetting, type Setting, writeSetting } from "#server/platform/settings";
import { SMS_COUNTRY_CODES, SMS_PROVIDERS } from "#shared/messaging/sms/rules";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { withNumber } from "../with-number.ts";

const schema = z.object({
  /** Its row in `numbers`. */
  numberId: z.string(),
  provider: z.enum(SMS_PROVIDERS),
  /** Unifonic's AppSid, or Taqnyat's bearer token. */
  credential: z.string(),
  /** The registered name that guests see in place of a phone. */
  sender: z.string(),
  countries: z.array(z.enum(SMS_COUNTRY_CODES)),
  anyHour: z.boolean(),
  /** The secret in the address to which delivery reports come. */
  reportToken: z.string(),
  /** The demo's own, whose messages go to the simulator. */
  simulated: z.boolean().optional(),
});

/** The platform's one account with an SMS gateway. It also serves as the gateway's `SmsRules`. */
export type SmsAccount = z.infer<typeof schema>;

export interface SmsGateway {
  account: SmsAccount;
  number: WhatsAppNumber;
}

const setting: Setting<SmsAccount | null> = {
  key: "sms-account",
  schema: schema.nullable(),
  initial: null,
  secret: true,
};

export function readSmsAccount(ctx: Context): Promise<SmsAccount | null> {
  return readSetting(ctx, setting);
}

export function writeSmsAccount(ctx: Context, account: SmsAccount | null): Promise<void> {
  return writeSetting(ctx, setting, account);
}

export async function findSmsGateway(ctx: Context): Promise<SmsGateway | null> {
  return withNumber(ctx, await readSmsAccount(ctx));
}
