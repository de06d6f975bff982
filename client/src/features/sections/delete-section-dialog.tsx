import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { listGuestIds } from "@shared/routes/guests/selections.ts";
import { deleteSection, type SectionView } from "@shared/routes/sections.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Loaded } from "@/ui/states.tsx";
import { MoveGuestsForm } from "./move-guests-form.tsx";

/** A section that has guests is emptied first. */
export function DeleteSectionDialog({
  section,
  onClose,
}: {
  section: SectionView;
  onClose(): void;
}): ReactNode {
  const { id: sectionId, name, guests } = section;
  const ids = useRead(listGuestIds, { eventId: useEvent().id, sectionId }, { enabled: guests > 0 });
  if (guests > 0) {
    return (
      <Dialog
        title="إلى أين ننقل مدعويه؟"
        description={`في قسم «${name}» ${countOf(guests, GUESTS)}. ننقلهم أولًا ثم نحذفه.`}
        onClose={onClose}
      >
        <Loaded query={ids}>
          {({ items }) => <MoveGuestsForm key={items.length} guestIds={items} />}
        </Loaded>
      </Dialog>
    );
  }
  return (
    <ConfirmAction
      danger
      route={deleteSection}
      args={{ sectionId }}
      title={`حذف قسم «${name}»؟`}
      description="يُحذف معه نصّه وبطاقته إن كانا خاصّين به."
      confirmLabel="نعم، احذفه"
      success="حذفنا القسم"
      onClose={onClose}
    />
  );
}
