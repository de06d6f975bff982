import { logout } from "@shared/routes/accounts/auth.ts";
import { LogOut } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { loadPage, SIGN_IN } from "./redirect.tsx";

export function SignOutButton({ variant = "ghost" }: { variant?: "ghost" | "outline" }): ReactNode {
  const signOut = useAction(logout, { onSuccess: () => loadPage(SIGN_IN) });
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
