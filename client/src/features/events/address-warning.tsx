import type { ReactNode } from "react";
import { site } from "@/api/site.ts";
import { useMe } from "@/api/use-me.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Notice } from "@/ui/notice.tsx";

/** Belongs on every screen from which guests' links leave. Hidden while the address is public. */
export function AddressWarning(): ReactNode {
  const { role } = useMe();
  if (!site.linksUnreachable) return null;
  const action =
    role === "admin" ? (
      <ButtonLink href="/admin" variant="outline">
        ضبط عنوان الموقع
      </ButtonLink>
    ) : (
      <ContactButton />
    );
  return (
    <Notice tone="warning" title="الروابط لن تفتح عند المدعوين" action={action}>
      عنوان الموقع ما زال داخليًا، والرابط لا يُصحَّح بعد خروجه. الأفضل الانتظار حتى تضبطه إدارة المنصة.
    </Notice>
  );
}
