import type { ReactNode } from "react";

interface PageMessageProps {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

/** A page that has only one thing to say, such as "not found". */
export function PageMessage({ title, action, children }: PageMessageProps): ReactNode {
  return (
    <div className="mx-auto max-w-md py-16 text-center sm:py-24">
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-3 text-muted">{children}</p>
      {action && <div className="mt-8">{action}</div>}
    </div>
  );
}
