import { UNLIMITED } from "@shared/basics/domain.ts";
import { listPackages, type PackageOnSale } from "@shared/routes/storefront/packages.ts";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";

/** The packages that this account can buy now. There are none for a hall's client. */
export function usePackages(): { packages: PackageOnSale[]; isTest: boolean; isLoading: boolean } {
  const { role, lockedVenue, messagesRemaining } = useMe();
  const enabled = !lockedVenue && messagesRemaining !== UNLIMITED;
  const audience = role === "hall" ? "hall" : "host";
  const { data, isLoading } = useRead(listPackages, { audience }, { enabled });
  return {
    packages: enabled && data && data.payment !== "off" ? data.items : [],
    isTest: data?.payment === "test",
    isLoading,
  };
}

export function useCanBuy(): boolean {
  return usePackages().packages.length > 0;
}
