import type { MessageStatus } from "../basics/domain.ts";

/**
 * What pays for a guest's link and pass.
 *
 * - `exempt`: nothing need. They work from the start.
 * - `due`: nothing yet, so they work only while the guest's invitation stands.
 * - `covered`: they were handed out or used on the strength of an invitation to the guest's phone.
 *   Should that be cancelled or fail, its charge stays and they become `paid`.
 * - `paid`: a charge of their own, returned only if its package is refunded. Inviting the guest is free.
 */
export const LINK_PAYMENTS = ["exempt", "due", "covered", "paid"] as const;
export type LinkPayment = (typeof LINK_PAYMENTS)[number];

/** The one rule for whether a guest's link and pass work. It needs nothing but the guest's row. */
export function linkWorks(guest: {
  linkPayment: LinkPayment;
  delivery: MessageStatus | null;
}): boolean {
  const { linkPayment, delivery } = guest;
  const isInvited = delivery !== null && delivery !== "failed" && delivery !== "cancelled";
  return linkPayment !== "due" || isInvited;
}
