import { connection } from "next/server";
import type { ReactNode } from "react";

import PageNotFound from "@/app/not-found";
import { MissingAccessPage } from "@/components/checkout/page/LateAccessPage";
import { getAppConfig } from "@/server/shell/appConfig";

export default async function NotFound(): Promise<ReactNode> {
  await connection();
  return (
    <MissingAccessPage config={getAppConfig()}>
      <PageNotFound />
    </MissingAccessPage>
  );
}
