import { getHallLook } from "@shared/routes/hall-look.ts";
import type { Output } from "@shared/routes/route.ts";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";

/** The hall that this account is, or whose client it is. Nothing for anybody else. */
export function useHallLook(): Output<typeof getHallLook>["hall"] | undefined {
  const { role, lockedVenue } = useMe();
  return useRead(getHallLook, {}, { enabled: role === "hall" || !!lockedVenue }).data?.hall;
}
