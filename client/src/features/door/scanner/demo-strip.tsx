import { QueryClientProvider } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { queryClient } from "@/api/query-client.ts";
import { DemoBanner } from "@/features/demo/demo-banner.tsx";

export function DemoStrip(): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <DemoBanner />
    </QueryClientProvider>
  );
}
