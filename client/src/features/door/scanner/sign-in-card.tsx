import { countOf } from "@shared/basics/plural.ts";
import type { DoorState } from "@shared/scanner/scanner-client.ts";
import { type ReactNode, useState } from "react";
import { SCANS } from "@/features/door/scan-words.ts";
import { Button } from "@/ui/button.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import type { Door } from "./use-door.ts";

export function SignInCard({ session, state }: { session: Door; state: DoorState }): ReactNode {
  const [text, setText] = useState("");
  const [busy, setBusy] = useState(false);
  return (
    <Card
      title="ماسح الدخول"
      description="لمن يستقبل المدعوين عند الباب."
      className="mx-auto w-full max-w-md"
    >
      {state.link === "refused" && (
        <Notice tone="caution">
          الحساب المفتوح على هذا الجهاز ليس حساب باب، أو أن بابه موقوف. ادخل برمز الباب.
        </Notice>
      )}
      {state.allUnsent > 0 && (
        <Notice tone="warning" title={`لم يُرسل بعد: ${countOf(state.allUnsent, SCANS)}`}>
          ما زال محفوظًا هنا، ويُرسل حين تدخل برمز أي باب للمناسبة نفسها.
        </Notice>
      )}
      <form
        className="grid grid-cols-1 gap-4"
        onSubmit={async (event) => {
          event.preventDefault();
          setBusy(true);
          await session.enter(text);
          setBusy(false);
        }}
      >
        <Field
          label="رمز الباب أو رابطه"
          hint="يرسلهما لك الداعي من صفحة الاستقبال."
          error={session.failure}
        >
          <Input
            dir="ltr"
            autoComplete="off"
            autoCorrect="off"
            spellCheck={false}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </Field>
        <Button type="submit" busy={busy} disabled={!text.trim()} className="min-h-12">
          دخول
        </Button>
      </form>
    </Card>
  );
}
