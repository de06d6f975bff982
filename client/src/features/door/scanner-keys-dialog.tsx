import type { ScannerWithKeys } from "@shared/routes/door/host.ts";
import { Send } from "lucide-react";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Dialog } from "@/ui/dialog.tsx";

interface ScannerKeysProps {
  scanner: ScannerWithKeys;
  onClose(): void;
}

export function ScannerKeysDialog({ scanner, onClose }: ScannerKeysProps): ReactNode {
  const { name, link, code } = scanner;
  const message = `رابط ${name} في ${useEvent().title}. افتحه قبل المناسبة وأنت متصل بالإنترنت:\n${link}`;
  return (
    <Dialog
      title={`رابط ${name}`}
      description="أرسله لمن يقف عند الباب. يظهر هذه المرة فقط، ويمكنك تجديده متى شئت."
      onClose={onClose}
    >
      <Copyable label="الرابط" text={link} />
      {/* Uses WhatsApp's URL scheme: a wa.me address would show the key to a web server. */}
      <ButtonLink external href={`whatsapp://send?text=${encodeURIComponent(message)}`} icon={Send}>
        إرسال عبر واتساب
      </ButtonLink>
      <p className="text-muted text-sm">أو يكتب هذا الرمز في صفحة الدخول:</p>
      <Copyable label="الرمز" text={code} shape="code" />
    </Dialog>
  );
}
