import { BookOpen } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "./button.tsx";
import type { Destination } from "./shell.tsx";

export const HOSTS_GUIDE: Destination = {
  href: "/guide",
  label: "دليل الداعي",
  icon: BookOpen,
  group: "مساعدة",
  external: true,
};

export function GuideLink(): ReactNode {
  const { href, label, icon } = HOSTS_GUIDE;
  return (
    <ButtonLink external href={href} variant="ghost" icon={icon} className="justify-self-center">
      {label}: الخطوات بالصور
    </ButtonLink>
  );
}
