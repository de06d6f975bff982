import { generate } from "otplib";
import { expect } from "vitest";
import { createAccount } from "#server/accounts/management/create-account";
import { received } from "./numbers.ts";
import { newPhone } from "./people.ts";

/** Lets each test have an address of its own, so that one test's ban is not the next one's. */
export const BEHIND_PROXY = { env: { TRUST_PROXY: "1" } };

let addresses = 0;

/** A caller whom the proxy reports as coming from `address`, by default a new one. */
export function visitor(app, address = `2001:db8:${++addresses}::1`) {
  return app.client({ "x-forwarded-for": address });
}

/** An account that has never signed in. */
export async function newcomer(app, fields = {}) {
  const { account, code } = await createAccount(app.ctx, {
    role: "user",
    name: "أم سعد",
    phone: newPhone(),
    ...fields,
  });
  return { ...account, code };
}

/** Waits for the `nth` message to a phone, and gives the code in it. */
export async function codeSentTo(app, phone, nth = 1) {
  await expect.poll(async () => (await received(app, phone)).length).toBeGreaterThanOrEqual(nth);
  return (await received(app, phone))[nth - 1].match(/\*(\w+)\*/)[1];
}

/** What an authenticator app shows at this moment. */
export function totpNow(app, secret) {
  return generate({ secret, epoch: Math.floor(app.clock.now().getTime() / 1000) });
}

export function credentialsOf({ code, password }) {
  return { code, password };
}
