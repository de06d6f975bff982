import { createScanner, type ScannerWithKeys } from "@shared/routes/door/host.ts";
import { type ReactNode, useState } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { SectionField } from "@/features/sections/section-field.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { groupName } from "./scan-words.ts";
import { ScannerKeysDialog } from "./scanner-keys-dialog.tsx";

interface NewScannerProps {
  groups: string[];
  onClose(): void;
}

export function NewScannerDialog({ groups, onClose }: NewScannerProps): ReactNode {
  const [created, setCreated] = useState<ScannerWithKeys>();
  const form = useRouteForm(createScanner, {
    params: { eventId: useEvent().id },
    defaultValues: { name: "", groups: [] },
    onSuccess: setCreated,
  });
  const chosen = form.watch("groups") ?? [];
  const toggle = (group: string): void =>
    form.setValue(
      "groups",
      chosen.includes(group) ? chosen.filter((other) => other !== group) : [...chosen, group],
      { shouldDirty: true },
    );

  if (created) return <ScannerKeysDialog scanner={created} onClose={onClose} />;
  return (
    <Dialog title="باب جديد" onClose={onClose}>
      <Form form={form} submitLabel="إنشاء الرابط">
        <Field label="اسم الباب" error={form.errorOf("name")}>
          <Input placeholder="باب النساء" {...form.register("name")} />
        </Field>
        <SectionField
          value={form.watch("sectionId")}
          onChange={(sectionId) => form.setValue("sectionId", sectionId, { shouldDirty: true })}
        />
        {groups.some(Boolean) && (
          <fieldset className="min-w-0">
            <legend className="font-semibold text-sm">هل هو لمجموعات معيّنة؟</legend>
            <p className="text-muted text-sm">اتركها بلا اختيار ليستقبل كل المدعوين.</p>
            {groups.map((group) => (
              <Checkbox
                key={group}
                label={groupName(group)}
                checked={chosen.includes(group)}
                onChange={() => toggle(group)}
              />
            ))}
          </fieldset>
        )}
      </Form>
    </Dialog>
  );
}
