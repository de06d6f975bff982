import type { WASocket } from "@whiskeysockets/baileys";

/**
 * For some minutes Baileys answers a request to resend from its own memory, without `getMessage`, so
 * a message that no longer stands would go again. Its setting for that also turns off the repair of
 * broken sessions, so the memory is kept empty instead.
 */
export function forgetRecentMessages({ messageRetryManager }: WASocket): void {
  if (messageRetryManager) messageRetryManager.addRecentMessage = () => {};
}
