import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { Card, Rows } from "@/ui/page.tsx";
import type { Destination } from "@/ui/shell.tsx";

export function LinkList({ links }: { links: Destination[] }): ReactNode {
  return (
    <Card>
      <Rows className="*:py-1">
        {links.map(({ href, label, icon: Icon, external }) => {
          const Anchor = external ? "a" : Link;
          return (
            <li key={href}>
              <Anchor
                href={href}
                className="flex min-h-12 items-center gap-3 font-semibold hover:text-brand"
              >
                <Icon aria-hidden size={20} className="text-brand" />
                <span className="flex-1">{label}</span>
                <ChevronLeft aria-hidden size={18} className="text-muted" />
              </Anchor>
            </li>
          );
        })}
      </Rows>
    </Card>
  );
}

export function DevelopersLink({ href }: { href: string }): ReactNode {
  return (
    <Link
      href={href}
      className="flex min-h-11 items-center justify-self-center px-3 text-muted text-sm underline underline-offset-4"
    >
      للمطوّرين والربط بالبرامج
    </Link>
  );
}
