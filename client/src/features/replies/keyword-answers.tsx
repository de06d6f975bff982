import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import {
  deleteKeywordAnswer,
  type KeywordAnswerView,
  listKeywordAnswers,
} from "@shared/routes/replies.ts";
import { MessagesSquare, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button, IconButton } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { KeywordDialog } from "./keyword-dialog.tsx";

export function KeywordAnswers(): ReactNode {
  const query = useRead(listKeywordAnswers, { eventId: useEvent().id });
  const [adding, setAdding] = useState(false);
  const add = (
    <Button variant="soft" icon={Plus} onClick={() => setAdding(true)}>
      رد جديد
    </Button>
  );
  return (
    <Card title="ردود جاهزة" actions={add}>
      <Loaded query={query}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty icon={MessagesSquare} title="أجب مرة واحدة عمّا يتكرر">
              نجيب عن المكان والموعد وبطاقة الدخول تلقائيًا. أضف ما سواها، كالمواقف أو اصطحاب
              الأطفال.
            </Empty>
          ) : (
            <Rows>
              {items.map((entry) => (
                <KeywordRow key={entry.id} entry={entry} />
              ))}
            </Rows>
          )
        }
      </Loaded>
      {adding && <KeywordDialog onClose={() => setAdding(false)} />}
    </Card>
  );
}

function KeywordRow({ entry }: { entry: KeywordAnswerView }): ReactNode {
  const [dialog, setDialog] = useState<"edit" | "delete">();
  const close = (): void => setDialog(undefined);
  return (
    <li className="flex items-start">
      <div className="min-w-0 flex-1">
        <p className="flex flex-wrap items-center gap-2 font-semibold">
          <bdi>{entry.keyword}</bdi>
          {entry.match === "exact" && <Badge>وحدها فقط</Badge>}
        </p>
        <p className="wrap-anywhere whitespace-pre-wrap text-muted text-sm">
          {isolatePhones(entry.answer)}
        </p>
      </div>
      <IconButton
        icon={Pencil}
        label={`تعديل رد «${entry.keyword}»`}
        onClick={() => setDialog("edit")}
      />
      <IconButton
        icon={Trash2}
        label={`حذف رد «${entry.keyword}»`}
        onClick={() => setDialog("delete")}
      />
      {dialog === "edit" && <KeywordDialog entry={entry} onClose={close} />}
      {dialog === "delete" && (
        <ConfirmAction
          danger
          title={`حذف رد «${entry.keyword}»؟`}
          description="لن نجيب بعدها من يكتب هذه الكلمة."
          confirmLabel="نعم، احذفه"
          route={deleteKeywordAnswer}
          args={{ keywordId: entry.id }}
          success="حذفنا الرد الجاهز"
          onClose={close}
        />
      )}
    </li>
  );
}
