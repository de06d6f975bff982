import type { ReactNode } from "react";
import { site } from "@/api/site.ts";
import logo from "../../../attached_assets/logo.svg";

export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2 font-semibold text-xl">
      <img src={logo} alt="" className="size-9" />
      {site.brand}
    </span>
  );
}
