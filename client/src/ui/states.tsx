import type { UseQueryResult } from "@tanstack/react-query";
import { CloudOff, LoaderCircle, type LucideIcon, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { Button, ButtonLink } from "./button.tsx";
import { RemedyButton } from "./refusal.tsx";

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, action, children }: EmptyProps): ReactNode {
  return (
    <div className="grid justify-items-center gap-2 px-4 py-10 text-center">
      <span className="mb-2 grid size-16 place-items-center rounded-full bg-brand-soft text-brand">
        <Icon aria-hidden size={28} />
      </span>
      <p className="font-semibold text-lg">{title}</p>
      {children && <p className="max-w-sm text-[15px] text-muted">{children}</p>}
      {action && <div className="mt-3 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <div
      role="status"
      aria-busy="true"
      aria-label="جارٍ التحميل"
      className="grid place-items-center py-16 text-brand"
    >
      <LoaderCircle aria-hidden size={32} className="animate-spin" />
    </div>
  );
}

interface FailureProps {
  message: string;
  onRetry(): void;
  /** What else to do, for when trying again will not help. */
  children?: ReactNode;
}

export function Failure({ message, onRetry, children }: FailureProps): ReactNode {
  const actions = (
    <>
      <Button variant="soft" icon={RotateCw} onClick={onRetry}>
        حاول مرة أخرى
      </Button>
      {children}
    </>
  );
  return (
    <div role="alert">
      <Empty icon={CloudOff} title="تعذّر عرض هذا الجزء" action={actions}>
        {message}
      </Empty>
    </div>
  );
}

/** Shows a query's loading and error states, and hands its data on once there is any. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children(data: Data): ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  const { error } = query;
  if (!error) return <Loading />;
  return (
    <Failure message={error.message} onRetry={() => query.refetch()}>
      {error.status === 404 ? (
        <ButtonLink href="/" variant="outline" external>
          إلى البداية
        </ButtonLink>
      ) : (
        <RemedyButton error={error} />
      )}
    </Failure>
  );
}
