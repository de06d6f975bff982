import { useEffect, useEffectEvent, useRef } from "react";

/** Kept in storage, since a phone may drop the page while the host is in WhatsApp. */
const AWAY = "invatna:by-hand-away";

/** A page that is still showing this long after a tap was not left because of it. */
const OPENS_WITHIN_MS = 10_000;

/**
 * Calls `onReturn` when the host comes back from a chat, even to a page that was loaded anew. It
 * gives the function to call at each tap. A tap that opened nothing leads to no return.
 */
export function useReturn(onReturn: (messageId: string) => void): (messageId: string) => void {
  const tap = useRef<{ messageId: string; at: number }>(undefined);
  const report = useEffectEvent(onReturn);

  useEffect(() => {
    function follow(): void {
      if (document.visibilityState === "hidden") {
        if (tap.current && Date.now() - tap.current.at < OPENS_WITHIN_MS) {
          localStorage.setItem(AWAY, tap.current.messageId);
        }
        tap.current = undefined;
        return;
      }
      const messageId = localStorage.getItem(AWAY);
      localStorage.removeItem(AWAY);
      if (messageId) report(messageId);
    }
    // Reloading or closing the page hides it too. A phone that drops the page tells it nothing.
    function forget(): void {
      tap.current = undefined;
      localStorage.removeItem(AWAY);
    }

    follow();
    document.addEventListener("visibilitychange", follow);
    addEventListener("pagehide", forget);
    return () => {
      document.removeEventListener("visibilitychange", follow);
      removeEventListener("pagehide", forget);
    };
  }, []);

  return (messageId) => {
    tap.current = { messageId, at: Date.now() };
  };
}
