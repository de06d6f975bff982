import { useEffect, useEffectEvent, useState } from "react";
import { readKeys } from "./key-reader.ts";
import { trackNewCodes } from "./track-new-codes.ts";

/** The demo's on-screen phone holds a pass to the scanner with this event. */
const DEMO_SCAN = "invatna:scan";

/**
 * Reports each code once, from a hand-held scanner or from the camera.
 * It gives the function that the camera calls with what each frame shows.
 */
export function useReaders(
  onCode: (text: string, source: "camera" | "keys") => void,
): (inFrame: string[]) => void {
  const [sight] = useState(trackNewCodes);
  function onFrame(inFrame: string[]): void {
    for (const text of sight(inFrame, performance.now())) onCode(text, "camera");
  }
  const onHeld = useEffectEvent((event: Event) => {
    onFrame([]);
    onFrame([String((event as CustomEvent).detail)]);
  });
  const onTyped = useEffectEvent((text: string) => onCode(text, "keys"));

  useEffect(() => {
    const read = readKeys();
    function onKey(event: KeyboardEvent): void {
      // Autofill sends key events that name no key.
      if (event.repeat || !event.key) return;
      const text = read(event, event.target instanceof HTMLInputElement);
      if (text === null) return;
      // Otherwise the scanner's Enter would press whichever button has the focus.
      event.preventDefault();
      if (text) onTyped(text);
    }
    const held = (event: Event): void => onHeld(event);
    addEventListener("keydown", onKey, true);
    addEventListener(DEMO_SCAN, held);
    return () => {
      removeEventListener("keydown", onKey, true);
      removeEventListener(DEMO_SCAN, held);
    };
  }, []);
  return onFrame;
}
