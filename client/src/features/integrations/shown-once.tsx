import type { ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Notice } from "@/ui/notice.tsx";

export function ShownOnce({
  label,
  secret,
  onDone,
}: {
  label: string;
  secret: string;
  onDone(): void;
}): ReactNode {
  return (
    <>
      <Copyable label={label} text={secret} />
      <Notice tone="caution">انسخه الآن، فلن نعرضه مرة أخرى.</Notice>
      <Button onClick={onDone}>نسخته</Button>
    </>
  );
}
