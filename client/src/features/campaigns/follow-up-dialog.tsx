import { countOf, GUESTS } from "@shared/basics/plural.ts";
import {
  type FollowUpDraft,
  type Invited,
  reviewFollowUp,
} from "@shared/routes/campaigns/follow-ups.ts";
import { hostWords } from "@shared/routes/campaigns/message.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { MessagePreview } from "@/features/campaigns/message/message-preview.tsx";
import { WordsField } from "@/features/campaigns/message/words-field.tsx";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Loaded } from "@/ui/states.tsx";
import { Unsaved } from "@/ui/unsaved.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";
import { KIND_NAMES } from "./labels.ts";

interface FollowUpDialogProps {
  kind: FollowUpDraft["kind"];
  initialText?: string;
  audience?: Invited;
  busy: boolean;
  onSubmit(text: string): void;
  onClose(): void;
  children?: ReactNode;
}

/** Edits a follow-up message beside its preview, then saves it for later or sends it now. */
export function FollowUpDialog(props: FollowUpDialogProps): ReactNode {
  const { kind, initialText = "", audience, busy, onSubmit, onClose, children } = props;
  const [text, setText] = useState(initialText);
  const debounced = useDebounced(text);
  const error = hostWords.safeParse(debounced).error?.issues[0]?.message;
  const review = useRead(
    reviewFollowUp,
    { eventId: useEvent().id, kind, text: error ? "" : debounced, ...audience },
    { keepPrevious: true },
  );
  const sendsNow = kind === "nudge" || kind === "custom";
  const recipients = review.data?.recipients ?? 0;
  const incomplete = (sendsNow && recipients === 0) || (kind === "custom" && !text.trim());

  return (
    <Dialog title={KIND_NAMES[kind]} onClose={onClose}>
      <AddressWarning />
      {children}
      <Unsaved when={text !== initialText} />
      {kind !== "nudge" && (
        <WordsField
          label="نص الرسالة"
          hint={sendsNow ? undefined : "اتركه فارغًا لنرسل صيغتنا."}
          error={error}
          value={text}
          onChange={setText}
        />
      )}
      <Loaded query={review}>{({ preview }) => <MessagePreview preview={preview} />}</Loaded>
      {sendsNow && review.data && (
        <p role="status" className="text-center text-muted text-sm">
          {recipients > 0
            ? `المستلمون: ${countOf(recipients, GUESTS)}. لا يُخصم شيء من رصيدك.`
            : "لا أحد تنطبق عليه هذه الرسالة الآن."}
        </p>
      )}
      <Button
        busy={busy}
        disabled={!!error || incomplete}
        className="min-h-12"
        onClick={() => onSubmit(text)}
      >
        {sendsNow ? "أرسلها الآن" : "حفظ النص"}
      </Button>
    </Dialog>
  );
}
