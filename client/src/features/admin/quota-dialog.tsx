import { formatDate } from "@shared/basics/dates.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import type { ManagedAccount } from "@shared/routes/accounts/fields.ts";
import { adjustQuota, listLedger } from "@shared/routes/admin/accounts.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { formatQuota } from "@/features/accounts/quota-card.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";

const MODES = { add: "إضافة", set: "تحديد المتبقي", unlimited: "رصيد مفتوح" };
const KINDS: Record<string, string> = {
  grant: "شحن من الإدارة",
  adjustment: "تعديل من الإدارة",
  invitation: "إرسال دعوات",
  refund: "استرجاع دعوات لم تصل",
  replacement: "تعويض عن اعتذار",
  order: "طلب من المتجر",
  order_refund: "استرجاع طلب",
  purchase: "شراء باقة",
  purchase_refund: "استرجاع باقة",
  transfer: "تحويل بين القاعة وعميلها",
};

interface QuotaDialogProps {
  account: ManagedAccount;
  /** A hall's client, whose quota only the hall changes. */
  locked: boolean;
  onClose(): void;
}

export function QuotaDialog({ account, locked, onClose }: QuotaDialogProps): ReactNode {
  const form = useRouteForm(adjustQuota, {
    params: { accountId: account.id },
    defaultValues: { mode: "add", amount: "" },
    success: "حدّثنا الرصيد",
    onSuccess: onClose,
  });
  const mode = form.watch("mode");
  return (
    <Dialog
      title={`رصيد ${account.name}`}
      description={`المتبقي الآن: ${formatQuota(account.messagesRemaining)}`}
      onClose={onClose}
    >
      {locked ? (
        <Notice>هذا عميل لقاعة، ورصيده تشحنه هي من رصيدها.</Notice>
      ) : (
        <Form form={form} submitLabel="حفظ الرصيد">
          <Segmented
            label="نوع التغيير"
            value={mode}
            options={MODES}
            onChange={(next) => form.reset({ mode: next, amount: next === "unlimited" ? 0 : "" })}
          />
          {mode !== "unlimited" && (
            <Field label="عدد الرسائل" error={form.errorOf("amount")}>
              <Input inputMode="numeric" {...form.register("amount")} />
            </Field>
          )}
        </Form>
      )}
      <h3 className="mt-2 font-semibold">سجل الرصيد</h3>
      <Ledger accountId={account.id} />
    </Dialog>
  );
}

function Ledger({ accountId }: { accountId: string }): ReactNode {
  const pages = usePages(8);
  return (
    <PagedRows
      pages={pages}
      query={useRead(listLedger, { accountId, ...pages.args }, { keepPrevious: true })}
      empty={<p className="text-muted text-sm">لا حركة على هذا الرصيد بعد.</p>}
    >
      {({ id, kind, change, count, messagesRemaining, createdAt }) => (
        <li key={id} className="flex items-center justify-between gap-3 text-sm">
          <div>
            <p className="font-semibold">
              {KINDS[kind] ?? kind} {change === null && count > 1 && `(${formatNumber(count)})`}
            </p>
            <p className="text-muted">{formatDate(createdAt, "moment")}</p>
          </div>
          <div className="shrink-0 text-end">
            {!!change && (
              <Ltr className={change > 0 ? "font-semibold text-good" : "font-semibold"}>
                {change > 0 && "+"}
                {formatNumber(change)}
              </Ltr>
            )}
            <p className="text-muted">الرصيد {formatQuota(messagesRemaining)}</p>
          </div>
        </li>
      )}
    </PagedRows>
  );
}
