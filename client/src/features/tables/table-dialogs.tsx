import { countOf, GUESTS } from "@shared/basics/plural.ts";
import {
  addTables,
  deleteTables,
  fillTables,
  type TableView,
  updateTables,
} from "@shared/routes/tables.ts";
import { TABLES, tableTitle } from "@shared/wedding/tables.ts";
import { type ReactNode, useState } from "react";
import { toast } from "@/api/toast.ts";
import { Checkbox } from "@/ui/choice.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import type { Room } from "./room.ts";
import type { Step } from "./use-moves.ts";

interface RoomDialog {
  room: Room;
  onClose(): void;
}

const USUAL_SIZE = 10;

export function AddTablesDialog({ room, onClose }: RoomDialog): ReactNode {
  const form = useRouteForm(addTables, {
    params: room,
    defaultValues: { count: 1, size: USUAL_SIZE, name: "" },
    onSuccess: onClose,
  });
  const { register, errorOf } = form;
  return (
    <Dialog title="إضافة طاولات" onClose={onClose}>
      <Form form={form} submitLabel="إضافة">
        <div className="grid grid-cols-2 gap-3">
          <Field label="عدد الطاولات" error={errorOf("count")}>
            <Input inputMode="numeric" {...register("count")} />
          </Field>
          <Field label="مقاعد كل طاولة" error={errorOf("size")}>
            <Input inputMode="numeric" {...register("size")} />
          </Field>
        </div>
        <Field
          label="الاسم (اختياري)"
          hint="نرقّمها لك إن تركته فارغًا. يظهر للمدعو في بطاقة دخوله."
          error={errorOf("name")}
        >
          <Input {...register("name")} />
        </Field>
      </Form>
    </Dialog>
  );
}

/** One table's name and size, or the size of several. */
export function EditTablesDialog({
  room,
  tables,
  onClose,
}: RoomDialog & { tables: TableView[] }): ReactNode {
  const only = tables.length === 1 ? tables[0] : undefined;
  const names = tables.map(({ name }) => name);
  const form = useRouteForm(updateTables, {
    params: room,
    defaultValues: { names, name: only?.name, size: only?.size ?? USUAL_SIZE },
    onSuccess: onClose,
  });
  const { register, errorOf } = form;
  return (
    <Dialog title={only ? tableTitle(only.name) : countOf(tables.length, TABLES)} onClose={onClose}>
      <Form form={form} submitLabel="حفظ">
        {only && (
          <Field label="الاسم" hint="يتغيّر عند كل من عليها." error={errorOf("name")}>
            <Input {...register("name")} />
          </Field>
        )}
        <Field label="عدد المقاعد" error={errorOf("size")}>
          <Input inputMode="numeric" {...register("size")} />
        </Field>
      </Form>
    </Dialog>
  );
}

export function DeleteTablesDialog({
  room,
  tables,
  title,
  onClose,
}: RoomDialog & { tables: TableView[]; title: string }): ReactNode {
  const seated = tables.flatMap(({ guests }) => guests).length;
  return (
    <ConfirmAction
      route={deleteTables}
      args={{ ...room, names: tables.map(({ name }) => name) }}
      title={title}
      description={
        seated > 0
          ? `سيبقى في القائمة بلا طاولة: ${countOf(seated, GUESTS)}.`
          : `الخالي من المدعوين: ${countOf(tables.length, TABLES)}.`
      }
      confirmLabel="حذف"
      danger
      onClose={onClose}
    />
  );
}

export function FillDialog({
  room,
  onFilled,
  onClose,
}: RoomDialog & { onFilled(step: Step): void }): ReactNode {
  const [includePending, setIncludePending] = useState(false);
  return (
    <ConfirmAction
      route={fillTables}
      args={{ ...room, includePending }}
      title="توزيع حسب المجموعات"
      description="نوزّع من أكّد حضوره وليست له طاولة: كل مجموعة معًا، والمدعو مع مرافقيه ومن يشاركه الجوال. لا ننقل أحدًا من مكانه، ويمكنك التراجع."
      confirmLabel="توزيع"
      onSuccess={({ moves, left }) => {
        onFilled({ text: `تم التوزيع: ${countOf(moves.length, GUESTS)}`, moves });
        if (left > 0) {
          toast(`بقي بلا مكان يسعه: ${countOf(left, GUESTS)}. أضف طاولات أو زد مقاعدها.`, "danger");
        } else if (moves.length === 0) {
          toast("كل من أكّد حضوره له طاولة.");
        }
      }}
      onClose={onClose}
    >
      <Checkbox
        label="ومن لم يرد بعد"
        hint="نحجز له كل مقاعد دعوته حتى يرد."
        checked={includePending}
        onChange={({ target }) => setIncludePending(target.checked)}
      />
    </ConfirmAction>
  );
}
