import type { ReactNode } from "react";
import { ButtonLink } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { SIGN_IN } from "../redirect.tsx";

interface TurnedAwayProps {
  title: string;
  children: ReactNode;
}

/** Says why no account is made here, and offers the other ways in. */
export function TurnedAway({ title, children }: TurnedAwayProps): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-4">
      <header className="text-center">
        <h1 className="font-semibold text-2xl">{title}</h1>
        <p className="mt-1 text-[15px] text-muted">{children}</p>
      </header>
      <ButtonLink href={SIGN_IN} className="min-h-13 text-base">
        الدخول بالرمز
      </ButtonLink>
      <ContactButton optional />
    </div>
  );
}
