import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import type { EditReview } from "@shared/routes/campaigns/edit-review.ts";
import type { ReactNode } from "react";
import { toast } from "@/api/toast.ts";
import { useDialog } from "@/ui/use-dialog.ts";
import { ChangeNoticeDialog } from "./change-notice-dialog.tsx";

interface NoticeQuestion {
  dialog: ReactNode;
  /** Gives the edit with the host's `notify` in it, or nothing when they go back to the form. */
  confirm<Edit>(edit: Edit, review: EditReview): Promise<Edit | undefined>;
}

/** For an edit in a dialog: asks whether to tell the guests, if it would tell any. */
export function useNoticeQuestion(): NoticeQuestion {
  const dialog = useDialog();
  async function confirm<Edit>(edit: Edit, review: EditReview): Promise<Edit | undefined> {
    if (review.recipients === 0) return edit;
    const notify = await new Promise<boolean | undefined>((answer) =>
      dialog.open(
        <ChangeNoticeDialog review={review} onChoose={answer} onClose={() => answer(undefined)} />,
      ),
    ).finally(dialog.close);
    if (notify && review.byHand > 0) {
      toast(`بانتظارك ${countOf(review.byHand, MESSAGES)} في «الإرسال بنفسك»`);
    }
    return notify === undefined ? undefined : { ...edit, notify };
  }
  return { dialog: dialog.shown, confirm };
}
