import { cleanLine } from "@shared/basics/arabic.ts";
import type { EventView, updateEvent } from "@shared/routes/events.ts";
import { englishOf, withEnglishOf } from "@shared/wedding/english-forms.ts";
import type { InvitationWords } from "@shared/wedding/word-parts.ts";
import type { ReactNode } from "react";
import type { RouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { EnglishField } from "./english-field.tsx";

interface NewEnglishProps {
  form: RouteForm<typeof updateEvent>;
  event?: EventView;
  name: "sender" | "occasion" | "venue";
}

/** Asks for the English of a detail that had one and has been rewritten. */
export function NewEnglish({ form, event, name }: NewEnglishProps): ReactNode {
  const [typed = "", forms = []] = form.watch([name, "englishForms"]);
  const arabic = cleanLine(typed);
  const before = event && englishOf(event.englishForms, event[name]);
  if (!before || !arabic || arabic === event[name]) return null;
  return (
    <EnglishField
      arabic={arabic}
      hint={`كان: ${before}. إن بقي فارغًا وصل بالعربية.`}
      value={englishOf(forms, arabic)}
      onChange={(english) =>
        form.setValue("englishForms", withEnglishOf(forms, arabic, english), { shouldDirty: true })
      }
    />
  );
}

/** For a form in which the time has been changed. */
export function ProgrammeNotice({ words }: { words?: InvitationWords | null }): ReactNode {
  if (!words?.programme?.some(({ time }) => time)) return null;
  return (
    <Notice tone="caution">
      أوقات البرنامج لا تتغيّر مع هذا الوقت. راجعوها في «كلمات الدعوة» من صفحة البطاقة.
    </Notice>
  );
}
