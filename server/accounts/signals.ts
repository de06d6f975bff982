import { defineSignal } from "#server/platform/signals";
import type { Account } from "#shared/schema/accounts";

export const accountSuspended = defineSignal<{ account: Account }>("account.suspended");

/** What the suspension cancelled, and is still owed, can be queued again. */
export const accountResumed = defineSignal<{ account: Account }>("account.resumed");

/** Emitted before `accountDeleting`, whose listeners expect the events to be gone. */
export const accountDeletionStarted = defineSignal<{ account: Account }>(
  "account.deletion-started",
);

/** Emitted just before the account's row, and every row that refers to it, is deleted. */
export const accountDeleting = defineSignal<{ account: Account }>("account.deleting");
