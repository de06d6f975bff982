const FORGET_MS = 3000;

/**
 * Turns what a camera sees, frame after frame, into the codes that are new. A code is forgotten
 * only by a frame without it, so a phone that stalls does not count a held pass twice.
 */
export function trackNewCodes(): (inFrame: string[], now: number) => string[] {
  const lastSeen = new Map<string, number>();
  return (inFrame, now) => {
    const fresh = [...new Set(inFrame)].filter((code) => !lastSeen.has(code));
    for (const code of inFrame) lastSeen.set(code, now);
    for (const [code, at] of lastSeen) if (now - at > FORGET_MS) lastSeen.delete(code);
    return fresh;
  };
}
