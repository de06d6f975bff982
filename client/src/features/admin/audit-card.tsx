import { formatDate } from "@shared/basics/dates.ts";
import { type AuditEntryView, listAudit, listAuditActions } from "@shared/routes/admin/security.ts";
import { ScrollText } from "lucide-react";
import { type ChangeEvent, type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Facts } from "@/ui/facts.tsx";
import { Field, Input, Select } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";
import { actionLabel, detailLabel, valueLabel } from "./audit-labels.ts";

const ERASED = "حساب محذوف";

type Filter = Partial<Record<"q" | "action" | "from" | "to", string>>;

export function AuditCard(): ReactNode {
  const [filter, setFilter] = useState<Filter>({});
  const pages = usePages(25);
  const entries = useRead(
    listAudit,
    { ...useDebounced(filter), ...pages.args },
    { keepPrevious: true },
  );
  const actions = useRead(listAuditActions, {}).data?.items ?? [];

  function onChange({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void {
    // A date passes through years such as 0002 while it is being typed.
    const value = target.validity.valid && target.value ? target.value : undefined;
    setFilter({ ...filter, [target.name]: value });
    pages.setOffset(0);
  }

  return (
    <Card title="سجل العمليات" description="كل دخول، وكل إجراء يمس صلاحية أو رصيدًا أو مالًا.">
      <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
        <Field label="الاسم أو الجوال أو العنوان" className="max-md:col-span-2">
          <Input type="search" name="q" maxLength={80} onChange={onChange} />
        </Field>
        <Field label="نوع العملية" className="max-md:col-span-2">
          <Select name="action" onChange={onChange}>
            <option value="">الكل</option>
            {actions.map((action) => (
              <option key={action} value={action}>
                {actionLabel(action)}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="من تاريخ">
          <Input type="date" name="from" min="2000-01-01" max="2999-12-31" onChange={onChange} />
        </Field>
        <Field label="إلى تاريخ">
          <Input type="date" name="to" min="2000-01-01" max="2999-12-31" onChange={onChange} />
        </Field>
      </div>
      <PagedRows
        pages={pages}
        query={entries}
        empty={<Empty icon={ScrollText} title="لا عمليات تطابق البحث" />}
      >
        {(entry) => <AuditRow key={entry.id} entry={entry} />}
      </PagedRows>
    </Card>
  );
}

function AuditRow({ entry }: { entry: AuditEntryView }): ReactNode {
  const { actorId, subjectId, address } = entry;
  const nobody = address ? "زائر" : "المنصة";
  const facts = [
    ["بواسطة", actorId ? (entry.actorName ?? ERASED) : nobody],
    ...(subjectId && subjectId !== actorId ? [["الحساب", entry.subjectName ?? ERASED]] : []),
    ...Object.entries(entry.detail).map(([key, value]) => [detailLabel(key), valueLabel(value)]),
  ];
  return (
    <li className="grid grid-cols-1 gap-0.5 text-sm">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <h3 className="font-semibold text-[15px]">{actionLabel(entry.action)}</h3>
        <time dateTime={entry.createdAt} className="text-muted">
          {formatDate(entry.createdAt, "moment")}
        </time>
      </div>
      <Facts>
        {facts.map(([label, value]) => (
          <span key={`${label} ${value}`}>
            {label}: <bdi className="text-ink">{value}</bdi>
          </span>
        ))}
        {address && <Ltr>{address}</Ltr>}
      </Facts>
    </li>
  );
}
