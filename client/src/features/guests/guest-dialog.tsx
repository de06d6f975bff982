import { latinDigits } from "@shared/basics/arabic.ts";
import { UNKNOWN_RANGE } from "@shared/basics/phones.ts";
import { reviewMove } from "@shared/routes/campaigns/edit-review.ts";
import { addGuest, type GuestView, updateGuest } from "@shared/routes/guests/guests.ts";
import { DELIVERY_LABELS } from "@shared/wedding/guest-labels.ts";
import { type ReactNode, useRef } from "react";
import { call } from "@/api/call.ts";
import { WAY_LOOKS } from "@/features/campaigns/plan/way-looks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { useNoticeQuestion } from "@/features/events/use-notice-question.tsx";
import { SectionField } from "@/features/sections/section-field.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, PhoneInput, Textarea } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { GroupInput, LanguageSelect } from "./detail-inputs.tsx";
import { SharingOffer } from "./phone-sharing.tsx";

const BLANK = {
  name: "",
  label: "",
  phone: "",
  title: "",
  seats: 1,
  group: "",
  table: "",
  language: "ar",
  note: "",
} as const;

/** The fields that stay folded away while a guest is being added. */
const EXTRAS = ["title", "group", "table", "label", "note"] as const;

function describeInvitation({ via, delivery }: GuestView): string | null {
  return via && delivery && `الدعوة ${WAY_LOOKS[via].name}: ${DELIVERY_LABELS[delivery]}`;
}

interface GuestDialogProps {
  guest?: GuestView;
  /** A new guest joins the reserve list. */
  reserve?: boolean;
  onClose(): void;
}

/** Adds a guest, or edits the one that it is given. */
export function GuestDialog({ guest, reserve, onClose }: GuestDialogProps): ReactNode {
  const { id: eventId } = useEvent();
  const { name, label, phone, title, seats, group, table, language, note } = guest ?? BLANK;
  const sectionId = guest?.sectionId ?? null;
  const question = useNoticeQuestion();
  const sharedPhone = useRef<string>(undefined);
  const confirmedPhone = useRef<string>(undefined);
  const form = useRouteForm(guest ? updateGuest : addGuest, {
    params: { eventId, guestId: guest?.id ?? "" },
    defaultValues: { sectionId, name, label, phone, title, seats, group, table, language, note },
    async confirm(values) {
      const edit = {
        ...values,
        reserve,
        sharesPhone: values.phone === sharedPhone.current || undefined,
        confirmPhone: values.phone === confirmedPhone.current,
      };
      if (!guest || values.sectionId === sectionId) return edit;
      const move = { eventId, guestIds: [guest.id], sectionId: values.sectionId };
      return question.confirm(edit, await call(reviewMove, move));
    },
    success: guest ? "حُفظ التعديل" : "أُضيف إلى القائمة",
    onSuccess: onClose,
  });
  const { register, errorOf, watch } = form;
  const holders = errorOf("phone") && (form.refusal?.details.holders as string[] | undefined);
  const mayHaveLeft =
    guest?.delivery && !["queued", "failed", "cancelled"].includes(guest.delivery);
  const trimsAnswer = guest && Number(latinDigits(String(watch("seats")))) < guest.acceptedSeats;

  function openOnError(extras: HTMLDetailsElement | null): void {
    if (extras && EXTRAS.some((field) => errorOf(field))) extras.open = true;
  }

  return (
    <Dialog
      title={guest ? "تعديل بيانات المدعو" : reserve ? "إضافة إلى الاحتياط" : "مدعو جديد"}
      description={guest && describeInvitation(guest)}
      onClose={onClose}
    >
      <Form form={form} submitLabel={guest ? "حفظ" : "إضافة"}>
        <Field label="الاسم" error={errorOf("name")}>
          <Input autoComplete="off" {...register("name")} />
        </Field>
        <div className="grid grid-cols-[2fr_1fr] gap-3">
          <Field label="الجوال" hint="يُترك فارغًا لمن لا جوال له" error={errorOf("phone")}>
            <PhoneInput {...register("phone")} />
          </Field>
          <Field label="المقاعد" hint="مع المدعو نفسه" error={errorOf("seats")}>
            <Input inputMode="numeric" {...register("seats")} />
          </Field>
        </div>
        {holders && (
          <SharingOffer
            holders={holders}
            onShare={(event) => {
              sharedPhone.current = watch("phone");
              form.submit(event);
            }}
          />
        )}
        {errorOf("phone") === UNKNOWN_RANGE && (
          <Button
            variant="soft"
            onClick={(event) => {
              confirmedPhone.current = watch("phone");
              form.submit(event);
            }}
          >
            الرقم صحيح
          </Button>
        )}
        {mayHaveLeft && watch("phone") !== phone && (
          <Notice tone="caution">
            أُرسلت الدعوة إلى الرقم السابق. بتغييره يتوقف رابطها وبطاقة دخولها ويُمسح الرد، ثم ترسل
            دعوة جديدة إلى الرقم الصحيح.
          </Notice>
        )}
        {trimsAnswer && (
          <Notice tone="caution">
            أكّد المدعو مقاعد أكثر من هذا العدد وسننقصها إليه. أخبره بذلك، فلن نراسله.
          </Notice>
        )}
        <SectionField
          assigns
          blank="بلا قسم"
          value={watch("sectionId")}
          onChange={(chosen) => {
            form.setValue("sectionId", chosen ?? null, { shouldDirty: true });
            // A table belongs to its section.
            if (sectionId) form.setValue("table", chosen === sectionId ? table : "");
          }}
        />
        <details open={!!guest} ref={openOnError}>
          <summary className="py-2.5 font-semibold text-brand-deep text-sm">
            لقب، ومجموعة، وتفاصيل أخرى
          </summary>
          <div className="mt-2 grid gap-4">
            <div className="grid grid-cols-2 gap-3">
              <Field label="اللقب" error={errorOf("title")}>
                <Input placeholder="الشيخ، الدكتورة…" {...register("title")} />
              </Field>
              <Field label="المجموعة" error={errorOf("group")}>
                <GroupInput {...register("group")} />
              </Field>
              <Field label="الطاولة" error={errorOf("table")}>
                <Input {...register("table")} />
              </Field>
              <Field label="لغة الدعوة">
                <LanguageSelect {...register("language")} />
              </Field>
            </div>
            <Field
              label="وصف خاص"
              hint="لك وحدك: يظهر في قائمتك وفي البحث، ولا يراه المدعو"
              error={errorOf("label")}
            >
              <Input autoComplete="off" placeholder="جارتنا القديمة" {...register("label")} />
            </Field>
            <Field label="ملاحظة" hint="لا يراها المدعو" error={errorOf("note")}>
              <Textarea rows={2} {...register("note")} />
            </Field>
          </div>
        </details>
      </Form>
      {question.dialog}
    </Dialog>
  );
}
