import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { type SharedDetails, updateGuests } from "@shared/routes/guests/selections.ts";
import { type ReactNode, useState } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { MoveGuestsForm } from "@/features/sections/move-guests-form.tsx";
import { useSections } from "@/features/sections/use-sections.ts";
import { Segmented } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { GroupInput, LanguageSelect } from "./detail-inputs.tsx";

type Detail = Exclude<keyof SharedDetails, "sectionId" | "notify">;

const LABELS: Record<Detail, string> = {
  group: "المجموعة",
  seats: "المقاعد",
  table: "الطاولة",
  language: "اللغة",
};
const HINTS: Partial<Record<Detail, string>> = {
  group: "اتركها فارغة لإخراجهم من مجموعاتهم",
  seats: "من أكّد أكثر من هذا العدد تُنقص مقاعده إليه",
};
const CONTROLS = { group: GroupInput, seats: Input, table: Input, language: LanguageSelect };

interface EditManyProps {
  guestIds: string[];
  onClose(): void;
}

export function EditManyDialog(props: EditManyProps): ReactNode {
  const [detail, setDetail] = useState<Detail | "section">("group");
  const options = useSections().length > 0 ? { section: "القسم", ...LABELS } : LABELS;
  return (
    <Dialog
      title="تعديل المحدَّدين"
      description={countOf(props.guestIds.length, GUESTS)}
      onClose={props.onClose}
    >
      <Segmented
        label="ما تريد تعديله"
        value={detail}
        options={options as Record<typeof detail, string>}
        onChange={setDetail}
      />
      {detail === "section" ? (
        <MoveGuestsForm guestIds={props.guestIds} onMoved={props.onClose} />
      ) : (
        <DetailForm key={detail} detail={detail} {...props} />
      )}
    </Dialog>
  );
}

function DetailForm({ detail, guestIds, onClose }: EditManyProps & { detail: Detail }): ReactNode {
  const form = useRouteForm(updateGuests, {
    params: { eventId: useEvent().id },
    defaultValues: { guestIds, [detail]: detail === "language" ? "ar" : "" },
    success: "حُفظ التعديل",
    onSuccess: onClose,
  });
  const Control = CONTROLS[detail];
  return (
    <Form form={form} submitLabel="حفظ للجميع">
      <Field label={`${LABELS[detail]} الجديدة`} hint={HINTS[detail]} error={form.errorOf(detail)}>
        <Control
          inputMode={detail === "seats" ? "numeric" : undefined}
          {...form.register(detail)}
        />
      </Field>
    </Form>
  );
}
