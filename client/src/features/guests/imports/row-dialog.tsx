import type { PreviewGuest, RowFix } from "@shared/routes/guests/imports.ts";
import { GUEST_TEXT_LIMITS } from "@shared/wedding/guest-rules.ts";
import { type ChangeEvent, type ReactNode, useState } from "react";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, PhoneInput, Textarea } from "@/ui/field.tsx";
import { Unsaved } from "@/ui/unsaved.tsx";

type Detail = "name" | "label" | "title" | "phone" | "seats" | "group" | "note";
type Control = HTMLInputElement | HTMLTextAreaElement;

interface DialogProps {
  guest: PreviewGuest;
  onFix(fix: RowFix): void;
  onClose(): void;
}

/** Edits one row of a preview. Only what the host changed is sent, so a remapped column still applies. */
export function RowDialog({ guest, onFix, onClose }: DialogProps): ReactNode {
  const [changes, setChanges] = useState<Partial<Record<Detail, string>>>({});
  const [sharesPhone, setSharesPhone] = useState(guest.sharesPhone);
  const readsAsLabel = guest.warnings.some(({ code }) => code === "private_label");
  // Once such a name is rewritten for the invitation, what the list said is kept as the label.
  const listed =
    readsAsLabel && changes.name ? { ...guest, label: guest.label || guest.name } : guest;
  const current = (detail: Detail): string => changes[detail] ?? String(listed[detail]);
  const bind = (
    detail: Detail,
  ): { value: string; onChange(event: ChangeEvent<Control>): void } => ({
    value: current(detail),
    onChange: ({ target }) => setChanges({ ...changes, [detail]: target.value }),
  });
  const isComplete = (["name", "seats"] as const).every((detail) => current(detail).trim());

  function send(fix: Omit<RowFix, "key">): void {
    onFix({ key: guest.key, ...fix });
    onClose();
  }

  return (
    <Dialog title={`الصف ${guest.row}`} description={guest.sheet} onClose={onClose}>
      <form
        className="grid grid-cols-1 gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          const withoutPhone = !current("phone").trim();
          send({
            ...changes,
            label: current("label") || changes.label,
            sharesPhone,
            withoutPhone,
            checked: true,
          });
        }}
      >
        <Unsaved when={Object.keys(changes).length > 0} />
        <Field label="الاسم" hint={`في الدعوة: ${current("title")} ${current("name")}`}>
          <Input autoComplete="off" maxLength={GUEST_TEXT_LIMITS.name} {...bind("name")} />
        </Field>
        <div className="grid grid-cols-[2fr_1fr] gap-3">
          <Field label="الجوال">
            <PhoneInput {...bind("phone")} />
          </Field>
          <Field label="المقاعد">
            <Input inputMode="numeric" maxLength={2} {...bind("seats")} />
          </Field>
        </div>
        {current("phone").trim() && (
          <Checkbox
            label="شخص آخر على جوال مدعو في القائمة"
            checked={sharesPhone}
            onChange={({ target }) => setSharesPhone(target.checked)}
          />
        )}
        <Field label="وصف خاص" hint="لك وحدك، ولا يراه المدعو">
          <Input maxLength={GUEST_TEXT_LIMITS.label} {...bind("label")} />
        </Field>
        <div className="grid grid-cols-2 gap-3">
          <Field label="اللقب">
            <Input maxLength={GUEST_TEXT_LIMITS.title} {...bind("title")} />
          </Field>
          <Field label="المجموعة">
            <Input maxLength={GUEST_TEXT_LIMITS.group} {...bind("group")} />
          </Field>
        </div>
        <Field label="ملاحظة" hint="لا يراها المدعو">
          <Textarea rows={2} maxLength={GUEST_TEXT_LIMITS.note} {...bind("note")} />
        </Field>
        <div className="grid grid-cols-2 gap-3">
          <Button type="submit" className="min-h-12" disabled={!isComplete}>
            حفظ
          </Button>
          <Button variant="outline" onClick={() => send({ skip: true })}>
            استبعاد من القائمة
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
