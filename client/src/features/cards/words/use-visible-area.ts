import { useSyncExternalStore } from "react";

function subscribe(onChange: () => void): () => void {
  const events = ["resize", "scroll"];
  for (const name of events) visualViewport?.addEventListener(name, onChange);
  return () => {
    for (const name of events) visualViewport?.removeEventListener(name, onChange);
  };
}

/** The part of the window that a phone's keyboard leaves in sight. CSS alone does not know it. */
export function useVisibleArea(): { top: number; height: number } {
  // Zooming in shrinks the visual viewport too, and then nothing should chase it.
  const area = (): VisualViewport | null => (visualViewport?.scale === 1 ? visualViewport : null);
  const top = useSyncExternalStore(subscribe, () => area()?.offsetTop ?? 0);
  const height = useSyncExternalStore(subscribe, () => area()?.height ?? innerHeight);
  return { top, height };
}
