import type { Account } from "../../shared/schema/accounts.ts";
import { defineSignal } from "../platform/signals.ts";

export const accountSuspended = defineSignal<{ account: Account }>("account.suspended");

/** Emitted just before the row goes, and with it all that refers to it. */
export const accountDeleting = defineSignal<{ account: Account }>("account.deleting");
