import { type CardView, setCardLayout } from "@shared/routes/cards.ts";
import type { CardLayout } from "@shared/wedding/card-layout.ts";
import { useRef, useState } from "react";
import { type ApiError, call } from "@/api/call.ts";
import { queryClient } from "@/api/query-client.ts";
import { toastRefusal } from "@/api/toast.ts";

const PAUSE_MS = 400;

interface SavedLayout {
  layout: CardLayout | null;
  state: "saved" | "saving" | "failed";
  change(layout: CardLayout | null): void;
}

/** Saves each change after a pause, in order, even when the host has left the screen by then. */
export function useSavedLayout(
  scope: { eventId: string; sectionId?: string },
  card: CardView,
): SavedLayout {
  const [shown, setShown] = useState<Omit<SavedLayout, "change">>({
    layout: card.layout,
    state: "saved",
  });
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const saves = useRef(Promise.resolve());

  async function save(layout: CardLayout | null): Promise<void> {
    let state: SavedLayout["state"] = "saved";
    try {
      await call(setCardLayout, { ...scope, layout });
      await queryClient.invalidateQueries();
    } catch (error) {
      state = "failed";
      toastRefusal(error as ApiError);
    }
    setShown((latest) => (latest.layout === layout ? { layout, state } : latest));
  }

  return {
    ...shown,
    change(layout) {
      setShown({ layout, state: "saving" });
      clearTimeout(timer.current);
      timer.current = setTimeout(() => {
        saves.current = saves.current.then(() => save(layout));
      }, PAUSE_MS);
    },
  };
}
