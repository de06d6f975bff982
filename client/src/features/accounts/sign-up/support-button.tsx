import { chatLink } from "@shared/basics/chat-link.ts";
import { MessageCircle } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/ui/button.tsx";

export function SupportButton({ phone }: { phone: string }): ReactNode {
  return (
    <ButtonLink
      external
      variant="soft"
      href={chatLink(phone)}
      target="_blank"
      rel="noreferrer"
      icon={MessageCircle}
    >
      راسلنا على واتساب
    </ButtonLink>
  );
}
