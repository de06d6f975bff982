import { formatNumber } from "@shared/basics/plural.ts";
import { type ImportPreview, startImport } from "@shared/routes/guests/imports.ts";
import { IMPORT_LIMITS } from "@shared/wedding/guest-rules.ts";
import { useMutation } from "@tanstack/react-query";
import { BookUser, FileUp } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { upload } from "@/api/call.ts";
import { toast } from "@/api/toast.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Textarea } from "@/ui/field.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Card } from "@/ui/page.tsx";
import { Refusal } from "@/ui/refusal.tsx";
import { Unsaved } from "@/ui/unsaved.tsx";
import { canPickContacts, pickContacts } from "./contact-picker.ts";
import { SharedContactsCard } from "./shared-contacts-card.tsx";

const EXAMPLE = "نورة السالم 0551234567\nأبو خالد 0561234567 (3)";
const FILES = `Excel أو Word أو PDF أو CSV، أو محادثة واتساب مصدَّرة، أو جهات اتصال من الجوال أو Google أو Outlook. حتى ${IMPORT_LIMITS.megabytes} ميجابايت و${formatNumber(IMPORT_LIMITS.rows)} اسم.`;

/** The ways to import a list. Each leads to a preview. */
export function ListSources({ onRead }: { onRead(preview: ImportPreview): void }): ReactNode {
  const { id: eventId } = useEvent();
  const [text, setText] = useState("");
  const [sentShare, setSentShare] = useState(0);
  const fileInput = useRef<HTMLInputElement>(null);
  const read = useMutation({
    mutationFn: (list: Blob) => upload(startImport, { eventId }, list, setSentShare),
    onMutate: () => setSentShare(0),
    onSuccess: (preview) => onRead(preview),
  });
  const { isPending, error } = read;
  const isFile = read.variables instanceof File;

  function pick(): void {
    pickContacts().then(
      (cards) => cards && read.mutate(cards),
      () => toast("تعذّر فتح جهات الاتصال. صدّرها ملفًّا وارفعه.", "danger"),
    );
  }

  return (
    <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
      <Card
        title="الصق القائمة"
        description="من واتساب أو الملاحظات أو جدول: اسم ورقم في كل سطر."
        className="md:row-span-2 md:grid-rows-[auto_1fr_auto]"
      >
        <Unsaved when={text.trim() !== "" && !read.isSuccess} />
        <Textarea
          aria-label="نص القائمة"
          rows={6}
          placeholder={EXAMPLE}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Button
          disabled={!text.trim() || isPending}
          busy={isPending && !isFile}
          onClick={() => read.mutate(new Blob([text]))}
        >
          اقرأ القائمة
        </Button>
      </Card>
      <Card title="أو ارفع ملفًّا" description={FILES}>
        <input
          ref={fileInput}
          hidden
          type="file"
          onChange={({ target }) => {
            if (target.files?.[0]) read.mutate(target.files[0]);
            // Otherwise the same file, once mended, could not be chosen again.
            target.value = "";
          }}
        />
        <Button
          variant="soft"
          icon={FileUp}
          disabled={isPending}
          busy={isPending && isFile}
          onClick={() => fileInput.current?.click()}
        >
          {isPending && isFile ? (sentShare < 1 ? "نرفع الملف…" : "نقرأ الأسماء…") : "اختر ملفًّا"}
        </Button>
        {isPending && isFile && <Progress label="رفع الملف" value={sentShare} max={1} />}
        {canPickContacts && (
          <Button variant="soft" icon={BookUser} disabled={isPending} onClick={pick}>
            اختر من جهات الاتصال
          </Button>
        )}
      </Card>
      <SharedContactsCard onRead={onRead} />
      {error && (
        <Dialog title="لم نستطع قراءة القائمة" onClose={read.reset}>
          <Refusal error={error} />
          <Button onClick={read.reset}>حسنًا</Button>
        </Dialog>
      )}
    </div>
  );
}
