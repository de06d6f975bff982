import { getMe, type Me } from "@shared/routes/accounts/auth.ts";
import { useRead } from "./hooks.ts";

/** The signed-in account. Only for screens inside `RequireRole`, which has already loaded it. */
export function useMe(): Me {
  const { data } = useRead(getMe, {});
  if (!data) throw new Error("useMe was called outside RequireRole");
  return data;
}
