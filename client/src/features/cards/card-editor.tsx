import { type CardView, getCardPreview } from "@shared/routes/cards.ts";
import { FIRST_NAME_SPOT, SAMPLE_NAME } from "@shared/wedding/card-layout.ts";
import { Eye, RotateCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { urlOf } from "@/api/call.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Unsaved } from "@/ui/unsaved.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";
import { CardStage } from "./card-stage.tsx";
import { LayoutControls } from "./layout-controls.tsx";
import { useSavedLayout } from "./use-saved-layout.ts";

const CAPTIONS = {
  saved: "اسحب الاسم إلى مكانه. تعديلاتك محفوظة.",
  saving: "نحفظ التعديل…",
  failed: "لم يُحفظ آخر تعديل.",
};

/** Places the guest's name and code on the host's own picture. */
export function CardEditor({ card }: { card: CardView }): ReactNode {
  const scope = useScope();
  const { layout, state, change } = useSavedLayout(scope, card);
  const [typed, setTyped] = useState("");
  const name = useDebounced(typed);
  // Each preview gets a new URL, or the browser would show its cached picture.
  const [lookedAt, setLookedAt] = useState<string>();

  return (
    <div className="grid grid-cols-1 items-start gap-5 md:grid-cols-2">
      <div className="grid gap-2">
        <CardStage card={card} layout={layout} name={name} onChange={change} />
        <p role="status" className="text-center text-muted text-sm">
          {(layout || state !== "saved") && CAPTIONS[state]}
        </p>
        <Unsaved when={state === "failed"} />
        {state === "failed" && (
          <Button variant="dangerSoft" icon={RotateCw} onClick={() => change(layout)}>
            حاول الحفظ مرة أخرى
          </Button>
        )}
      </div>
      <div className="grid grid-cols-1 gap-4">
        <Switch
          label="بطاقة باسم كل مدعو"
          hint="نكتب اسم كل مدعو على نسخته."
          checked={layout !== null}
          onChange={({ target }) =>
            change(target.checked ? { name: FIRST_NAME_SPOT, pass: null } : null)
          }
        />
        {layout && (
          <>
            <LayoutControls layout={layout} onChange={change} />
            <Field label="جرّب اسمًا" hint="الاسم الطويل يصغر وحده حتى يتّسع له المكان.">
              <Input
                value={typed}
                maxLength={160}
                placeholder={SAMPLE_NAME}
                onChange={({ target }) => setTyped(target.value)}
              />
            </Field>
            <Button
              variant="soft"
              icon={Eye}
              disabled={state !== "saved"}
              onClick={() => setLookedAt(String(Date.now()))}
            >
              شاهدها كما ستصل
            </Button>
          </>
        )}
      </div>
      {lookedAt && (
        <Dialog title="هكذا تصل البطاقة" onClose={() => setLookedAt(undefined)}>
          <img
            src={urlOf(getCardPreview, { ...scope, name: typed, v: lookedAt })}
            width={card.width}
            height={card.height}
            alt="البطاقة كما تصل للمدعو"
            className="w-full rounded-xl bg-line"
          />
        </Dialog>
      )}
    </div>
  );
}
