import type { ImportPreview } from "@shared/routes/guests/imports.ts";
import { COLUMN_FIELDS, type ColumnField } from "@shared/wedding/guest-rules.ts";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { Field, Select } from "@/ui/field.tsx";
import { Notice } from "@/ui/notice.tsx";

const FIELD_LABELS: Record<ColumnField, string> = {
  name: "الاسم",
  firstName: "الاسم الأول",
  middleName: "الاسم الأوسط",
  lastName: "اسم العائلة",
  privateLabel: "وصف خاص لا يراه المدعو",
  title: "اللقب",
  mobile: "الجوال",
  phone: "رقم آخر",
  countryCode: "مفتاح الدولة",
  seats: "المقاعد (مع المدعو)",
  companions: "المرافقون (دون المدعو)",
  section: "القسم",
  group: "المجموعة",
  table: "الطاولة",
  language: "اللغة",
  note: "ملاحظة",
  ignore: "تجاهل هذا العمود",
};

interface MappingProps {
  tables: ImportPreview["tables"];
  startsOpen: boolean;
  onChange(columns: ColumnField[][]): void;
}

export function ColumnMapping({ tables, startsOpen, onChange }: MappingProps): ReactNode {
  const unread = tables.filter(
    ({ name, columns }) => name && columns.every(({ field }) => field === "ignore"),
  );

  const ignored = tables.flatMap(({ columns }) =>
    columns.filter(({ field, sample }) => field === "ignore" && sample),
  );

  function remap(changed: object, field: ColumnField): void {
    onChange(
      tables.map(({ columns }) =>
        columns.map((column) => (column === changed ? field : column.field)),
      ),
    );
  }

  return (
    <>
      {unread.length > 0 && (
        <Notice tone="caution">
          لم نجد مدعوين في: {unread.map(({ name }) => name).join("، ")}. إن كان فيها مدعوون فحدّد
          أعمدتها.
        </Notice>
      )}
      <details open={startsOpen} className="group -mb-2 border-line border-t pt-2">
        <summary className="flex min-h-11 items-center justify-between font-semibold text-[15px] text-brand-deep">
          <span>
            تعديل الأعمدة
            {ignored.length > 0 && (
              <span className="font-normal text-muted"> (لم نستخدم منها {ignored.length})</span>
            )}
          </span>
          <ChevronDown aria-hidden size={18} className="group-open:rotate-180" />
        </summary>
        {[...tables.entries()].map(([index, { name, columns }]) => (
          <div key={index} className="grid grid-cols-2 gap-3 py-3 md:grid-cols-4">
            {tables.length > 1 && (
              <h2 className="col-span-full font-semibold">{name || `الجدول ${index + 1}`}</h2>
            )}
            {[...columns.entries()].map(
              ([at, column]) =>
                column.sample && (
                  <Field
                    key={at}
                    label={column.heading || `العمود ${at + 1}`}
                    hint={<bdi className="line-clamp-1 break-all text-right">{column.sample}</bdi>}
                  >
                    <Select
                      value={column.field}
                      onChange={({ target }) => remap(column, target.value as ColumnField)}
                    >
                      {COLUMN_FIELDS.map((field) => (
                        <option key={field} value={field}>
                          {FIELD_LABELS[field]}
                        </option>
                      ))}
                    </Select>
                  </Field>
                ),
            )}
          </div>
        ))}
      </details>
    </>
  );
}
