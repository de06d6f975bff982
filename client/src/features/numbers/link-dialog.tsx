import type { Linking, NumberView } from "@shared/routes/numbers/numbers.ts";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { HostWaysOn } from "./host-ways-on.tsx";
import { LinkPanel } from "./link-panel.tsx";
import { HOST_ROUTES, type NumberRoutes } from "./number-routes.ts";

interface LinkDialogProps {
  routes: NumberRoutes;
  /** The number to link again. Without it a new one is added. */
  number?: NumberView;
  defaultPhone?: string | null;
  onClose(): void;
}

export function LinkDialog({ routes, number, defaultPhone, onClose }: LinkDialogProps): ReactNode {
  const [startedId, setStartedId] = useState<string>();
  const options = { quiet: true, onSuccess: ({ numberId }: Linking) => setStartedId(numberId) };
  const add = useAction(routes.add, options);
  const relink = useAction(routes.relink, options);
  const linking = useRead(routes.follow, { numberId: startedId ?? "" }, { enabled: !!startedId });
  const numberId = startedId ?? number?.id;

  return (
    <Dialog title={number ? "إعادة ربط الرقم" : "ربط رقم واتساب"} onClose={onClose}>
      <LinkPanel
        linking={linking.data}
        defaultPhone={number?.phone ?? defaultPhone}
        busy={add.isPending || relink.isPending || linking.isLoading}
        error={numberId ? relink.error : add.error}
        onStart={(phone) => (numberId ? relink.mutate({ numberId, phone }) : add.mutate({ phone }))}
        doneAction={<Button onClick={onClose}>تم</Button>}
        waysOn={routes === HOST_ROUTES && <HostWaysOn />}
      />
    </Dialog>
  );
}
