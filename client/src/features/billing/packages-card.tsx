import { UNLIMITED } from "@shared/domain.ts";
import { type ShopPackage, setPackages, shopPackage } from "@shared/routes/shop.ts";
import { Package, Plus, Trash2 } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Confirm } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Empty } from "@/ui/states.tsx";
import { packageSize } from "./package-size.ts";

const BLANK = { product: "", messages: "", unlimited: false };

export function PackagesCard({ packages }: { packages: ShopPackage[] }): ReactNode {
  const [draft, setDraft] = useState(BLANK);
  const [faults, setFaults] = useState<Record<string, string>>({});
  const [removing, setRemoving] = useState<ShopPackage>();
  const add = useAction(setPackages, { success: "أُضيفت الباقة", onSuccess: () => setDraft(BLANK) });
  const remove = useAction(setPackages, { onSuccess: () => setRemoving(undefined) });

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
    <>
      <Card title="الباقات">
        {packages.length === 0 && (
          <Empty icon={Package} title="لا توجد باقات بعد">
            أي طلب فيه منتج غير مربوط بباقة ينتظر مراجعتك.
          </Empty>
        )}
        <Rows>
          {packages.map((item) => (
            <li key={item.product} className="flex items-center gap-3">
              <Ltr className="min-w-0 font-semibold">{item.product}</Ltr>
              <span className="ms-auto whitespace-nowrap text-muted">
                {packageSize(item.messages)}
              </span>
              <IconButton
                icon={Trash2}
                label={`حذف ${item.product}`}
                onClick={() => setRemoving(item)}
              />
            </li>
          ))}
        </Rows>
      </Card>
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
        </form>
      </Card>
      {removing && (
        <Confirm
          danger
          title="حذف الباقة؟"
          description="الطلبات القادمة لهذا المنتج ستنتظر مراجعتك. ولا يتغير رصيد من اشتراه."
          confirmLabel="احذف"
          busy={remove.isPending}
          onConfirm={() =>
            remove.mutate({
              packages: packages.filter(({ product }) => product !== removing.product),
            })
          }
          onClose={() => setRemoving(undefined)}
        />
      )}
    </>
  );
}
