import { HOUR } from "@shared/basics/dates.ts";
import { useEffect, useState } from "react";

/** The events opened since the page loaded. Moving between screens is not leaving. */
const watched = new Set<string>();

const keyOf = (eventId: string): string => `invatna.lastSeen.${eventId}`;

/** Records this visit, and returns whether the last one was an hour ago or more. */
function recordVisit(eventId: string): boolean {
  try {
    const last = Number(localStorage.getItem(keyOf(eventId)));
    localStorage.setItem(keyOf(eventId), String(Date.now()));
    return last > 0 && Date.now() - last >= HOUR;
  } catch {
    // Storage is switched off, so every visit is a first one.
    return false;
  }
}

/** True once the host returns to an event after an hour away, and never on their first visit. */
export function useCameBack(eventId: string): [cameBack: boolean, dismiss: () => void] {
  const [cameBack, setCameBack] = useState(false);
  useEffect(() => {
    if (!watched.has(eventId)) {
      watched.add(eventId);
      if (recordVisit(eventId)) setCameBack(true);
      // Never removed, because the host may leave the page from any other screen.
      document.addEventListener("visibilitychange", () => document.hidden && recordVisit(eventId));
    }
    const onReturn = (): void => {
      if (!document.hidden && recordVisit(eventId)) setCameBack(true);
    };
    document.addEventListener("visibilitychange", onReturn);
    return () => document.removeEventListener("visibilitychange", onReturn);
  }, [eventId]);
  return [cameBack, () => setCameBack(false)];
}
