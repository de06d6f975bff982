import { UNLIMITED } from "@shared/basics/domain.ts";
import { type ShopPackage, setPackages, shopPackage } from "@shared/routes/billing/shop.ts";
import { Plus } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Card } from "@/ui/page.tsx";
import { Unsaved } from "@/ui/unsaved.tsx";

const BLANK = { product: "", messages: "", unlimited: false };

export function NewPackageCard({ packages }: { packages: ShopPackage[] }): ReactNode {
  const [draft, setDraft] = useState(BLANK);
  const [faults, setFaults] = useState<Record<string, string>>({});
  const add = useAction(setPackages, { success: "أضفنا الباقة", onSuccess: () => setDraft(BLANK) });

  function submit(event: FormEvent): void {
    event.preventDefault();
    const { data, error } = shopPackage.safeParse({
      product: draft.product,
      messages: draft.unlimited ? UNLIMITED : draft.messages,
    });
    setFaults(
      Object.fromEntries(error?.issues.map(({ path, message }) => [path[0], message]) ?? []),
    );
    if (data) add.mutate({ packages: [...packages, data] });
  }

  return (
    <Card title="باقة جديدة">
      <form noValidate onSubmit={submit} className="grid gap-4 sm:grid-cols-2">
        <Field label="رمز المنتج (SKU) أو رقمه" error={faults.product}>
          <Input
            dir="ltr"
            value={draft.product}
            onChange={({ target }) => setDraft({ ...draft, product: target.value })}
          />
        </Field>
        <Field
          label="عدد الرسائل"
          hint="اكتب 0 لمنتج آخر يبيعه المتجر وليس باقة."
          error={faults.messages}
        >
          <Input
            inputMode="numeric"
            disabled={draft.unlimited}
            value={draft.messages}
            onChange={({ target }) => setDraft({ ...draft, messages: target.value })}
          />
        </Field>
        <Checkbox
          label="رصيد مفتوح"
          checked={draft.unlimited}
          onChange={({ target }) => setDraft({ ...draft, unlimited: target.checked })}
        />
        <Button type="submit" icon={Plus} busy={add.isPending}>
          إضافة الباقة
        </Button>
        <Unsaved when={draft.product !== "" || draft.messages !== ""} />
      </form>
    </Card>
  );
}
