import { logout } from "@shared/routes/auth.ts";
import { LogOut } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";

/** Loads a whole new page, so that nothing read for this account stays in memory. */
export function leave(): void {
  location.replace("/login");
}

export function SignOutButton({ variant = "ghost" }: { variant?: "ghost" | "outline" }): ReactNode {
  const signOut = useAction(logout, { onSuccess: leave });
  return (
    <Button
      variant={variant}
      icon={LogOut}
      busy={signOut.isPending}
      onClick={() => signOut.mutate({})}
    >
      تسجيل الخروج
    </Button>
  );
}
