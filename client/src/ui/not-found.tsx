import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "./button.tsx";
import { Empty } from "./states.tsx";

export function NotFound(): ReactNode {
  return (
    <Empty
      icon={Compass}
      title="لم نجد هذه الصفحة"
      action={<ButtonLink href="/">إلى البداية</ButtonLink>}
    >
      ربما تغيّر الرابط أو نُسخ ناقصًا.
    </Empty>
  );
}
