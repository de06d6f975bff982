import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { PurchaseOutcome, REVIEW_PARAM } from "@/features/storefront/purchase-outcome.tsx";
import { readSavedDialog } from "@/features/storefront/saved-dialog.ts";
import type { SavedReview } from "./saved-review.ts";
import { SendDialog } from "./send-dialog.tsx";

/** Reopens the review that the host left to pay, however the payment went. It sends nothing by itself. */
export function ResumedReview({ canSend }: { canSend: boolean }): ReactNode {
  const [search, setSearch] = useSearchParams();
  if (!search.has(REVIEW_PARAM)) return null;
  const saved = readSavedDialog<SavedReview>("send", search);
  // In another browser the choices are unknown, and "everyone" must not be assumed.
  if (!saved || !canSend) return <PurchaseOutcome />;
  return (
    <SendDialog
      {...saved.invitees}
      resumed={saved.choices}
      onClose={() => setSearch({}, { replace: true })}
    />
  );
}
