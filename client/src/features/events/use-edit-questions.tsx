import { reviewEdit } from "@shared/routes/campaigns/edit-review.ts";
import type { EventView, updateEvent } from "@shared/routes/events.ts";
import { readsTheSame } from "@shared/wedding/event-changes.ts";
import { type ReactNode, useState } from "react";
import type { z } from "zod";
import { call } from "@/api/call.ts";
import { useDialog } from "@/ui/use-dialog.ts";
import { ChangeNoticeDialog } from "./change-notice-dialog.tsx";
import { OldMapDialog } from "./old-map-dialog.tsx";

type Edit = z.input<typeof updateEvent.input>;

interface EditQuestions {
  dialog: ReactNode;
  /** How many notices of the last edit were left for the host to send. */
  byHand: number;
  /** Gives the edit with the host's answers in it, or nothing when they go back to the form. */
  confirm(edit: Edit): Promise<Edit | undefined>;
}

/** What a host is asked between pressing save and the saving. */
export function useEditQuestions(event: EventView): EditQuestions {
  const dialog = useDialog();
  const [byHand, setByHand] = useState(0);

  function ask<Answer>(
    render: (answer: (value?: Answer) => void) => ReactNode,
  ): Promise<Answer | undefined> {
    return new Promise<Answer | undefined>((resolve) => dialog.open(render(resolve))).finally(
      dialog.close,
    );
  }

  async function confirm(typed: Edit): Promise<Edit | undefined> {
    let { mapUrl } = typed;
    if (
      mapUrl &&
      mapUrl === event.mapUrl &&
      event.venue &&
      !readsTheSame(typed.venue, event.venue)
    ) {
      mapUrl = await ask<string>((answer) => (
        <OldMapDialog mapUrl={event.mapUrl} onChoose={answer} onClose={() => answer()} />
      ));
      if (mapUrl === undefined) return undefined;
    }

    const edit = { ...typed, mapUrl };
    const review = await call(reviewEdit, { ...edit, eventId: event.id });
    if (review.recipients === 0) return edit;
    const notify = await ask<boolean>((answer) => (
      <ChangeNoticeDialog review={review} onChoose={answer} onClose={() => answer()} />
    ));
    if (notify === undefined) return undefined;
    setByHand(notify ? review.byHand : 0);
    return { ...edit, notify };
  }

  return { dialog: dialog.shown, byHand, confirm };
}
