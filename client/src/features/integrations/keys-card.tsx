import { formatDate } from "@shared/dates.ts";
import { createKey, type KeyView, listKeys, revokeKey } from "@shared/routes/integrations.ts";
import { KeyRound, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, IconButton } from "@/ui/button.tsx";
import { RadioCard } from "@/ui/choice.tsx";
import { Confirm, Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { ShownOnce } from "./shown-once.tsx";

const ACCESS = { read: "قراءة فقط", write: "قراءة وتعديل" };

export function KeysCard(): ReactNode {
  const keys = useRead(listKeys, {});
  const [adding, setAdding] = useState(false);
  const [revoking, setRevoking] = useState<KeyView>();
  const revoke = useAction(revokeKey, {
    success: "حُذف المفتاح",
    onSuccess: () => setRevoking(undefined),
  });
  const add = (
    <Button variant="soft" icon={Plus} onClick={() => setAdding(true)}>
      مفتاح جديد
    </Button>
  );
  return (
    <Card title="مفاتيح API" actions={add}>
      <Loaded query={keys}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty icon={KeyRound} title="لا توجد مفاتيح" />
          ) : (
            <Rows>
              {items.map((key) => (
                <li key={key.id} className="flex items-center gap-2">
                  <div className="min-w-0 flex-1">
                    <p className="font-semibold">{key.name}</p>
                    <p className="text-muted text-sm">
                      <Ltr>…{key.ending}</Ltr> ·{" "}
                      {key.lastUsedAt
                        ? `استُعمل ${formatDate(key.lastUsedAt, "moment")}`
                        : "لم يُستعمل"}
                    </p>
                  </div>
                  <Badge tone={key.access === "write" ? "caution" : "neutral"}>
                    {ACCESS[key.access]}
                  </Badge>
                  <IconButton
                    icon={Trash2}
                    label={`حذف مفتاح ${key.name}`}
                    onClick={() => setRevoking(key)}
                  />
                </li>
              ))}
            </Rows>
          )
        }
      </Loaded>
      {adding && <NewKey onClose={() => setAdding(false)} />}
      {revoking && (
        <Confirm
          danger
          title={`حذف «${revoking.name}»؟`}
          description="يتوقف فورًا كل برنامج يستعمل هذا المفتاح."
          confirmLabel="احذفه"
          busy={revoke.isPending}
          onConfirm={() => revoke.mutate({ keyId: revoking.id })}
          onClose={() => setRevoking(undefined)}
        />
      )}
    </Card>
  );
}

function NewKey({ onClose }: { onClose(): void }): ReactNode {
  const [made, setMade] = useState<string>();
  const form = useRouteForm(createKey, {
    defaultValues: { name: "", access: "read" },
    onSuccess: ({ key }) => setMade(key),
  });
  return (
    <Dialog title="مفتاح جديد" onClose={onClose}>
      {made ? (
        <ShownOnce label="المفتاح" secret={made} onDone={onClose} />
      ) : (
        <Form form={form} submitLabel="أنشئ المفتاح">
          <Field label="لمن هذا المفتاح؟" error={form.errorOf("name")}>
            <Input placeholder="منسّقة الحفل" {...form.register("name")} />
          </Field>
          <RadioCard
            value="read"
            label={ACCESS.read}
            hint="يرى ما تراه ولا يغيّر شيئًا."
            {...form.register("access")}
          />
          <RadioCard
            value="write"
            label={ACCESS.write}
            hint="يفعل ما تفعله، ومنه الصرف من رصيدك."
            {...form.register("access")}
          />
        </Form>
      )}
    </Dialog>
  );
}
