import { SECOND } from "@shared/basics/dates.ts";
import { useEffect, useState } from "react";

/** Counts `seconds` down to zero, and starts again whenever `source` is a new object. */
export function useCountdown(seconds: number, source: object): number {
  const [tick, setTick] = useState({ source, left: seconds });
  useEffect(() => {
    // Read the clock on each tick: a phone stops timers while its owner is in WhatsApp.
    const until = Date.now() + seconds * SECOND;
    const timer = setInterval(() => {
      const left = Math.max(0, Math.ceil((until - Date.now()) / SECOND));
      setTick({ source, left });
      if (left === 0) clearInterval(timer);
    }, SECOND);
    return () => clearInterval(timer);
  }, [seconds, source]);
  return tick.source === source ? tick.left : seconds;
}

/** 90 is `1:30`. */
export function asClock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
