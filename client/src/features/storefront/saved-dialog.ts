import { type Dispatch, type SetStateAction, useEffect, useState } from "react";
import { useSearchParams } from "wouter";

/** The dialogs from which a host can leave to pay, and to which they come back. */
export type DialogName = "send" | "guest-task" | "closed-links" | "print";

// Not the tab's own storage, since a bank's app may come back in a new tab.
const KEY = "dialog-before-payment";

export function saveDialog<State>(name: DialogName, invoiceId: string, state: State): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ name, invoiceId, state }));
  } catch {
    // Storage is blocked or full. The host still pays, and opens the dialog again.
  }
}

/** What this dialog held when the host left it for the purchase that the address names. */
export function readSavedDialog<State>(
  name: DialogName,
  search: URLSearchParams,
): State | undefined {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY) ?? "null");
    const isThisOne = saved?.name === name && saved.invoiceId === search.get("purchase");
    return isThisOne ? saved.state : undefined;
  } catch {
    return undefined;
  }
}

/** A dialog's state, which starts as it was left when the host has just come back from paying. */
export function useResumedDialog<State>(
  name: DialogName,
): [State | undefined, Dispatch<SetStateAction<State | undefined>>] {
  const [search] = useSearchParams();
  const [saved] = useState(() => readSavedDialog<State>(name, search));
  // A reload or a step back must not open it a second time.
  useEffect(() => {
    if (saved !== undefined) localStorage.removeItem(KEY);
  }, [saved]);
  return useState(saved);
}
