import { z } from "zod";

import { metricsRoute } from "@/server/api/metrics";
import { checkoutRoutes } from "@/server/checkout/routes";
import { connectionRoutes } from "@/server/connections/routes";
import { contentRoutes } from "@/server/content/routes";
import { demoRoutes } from "@/server/demo/routes";
import { discountRoutes } from "@/server/discounts/routes";
import { doorHolderRoutes } from "@/server/door/holderRoutes";
import { doorRoutes } from "@/server/door/routes";
import { healthRoutes } from "@/server/health/routes";
import { writeOpenApi } from "@/server/http/openApi";
import { anyone, route } from "@/server/http/route";
import { invitationRoutes } from "@/server/invitations/routes";
import { jobRoutes } from "@/server/jobs/routes";
import { meRoutes } from "@/server/me/routes";
import { indexerRoutes } from "@/server/moderation/listRoutes";
import { moderationRoutes } from "@/server/moderation/routes";
import { emailRoutes } from "@/server/notices/emailRoutes";
import { feedRoutes } from "@/server/notices/feedRoutes";
import { passkeyRoutes } from "@/server/passkeys/routes";
import { peopleRoutes } from "@/server/people/routes";
import { postRoutes } from "@/server/posts/routes";
import { answerRoutes } from "@/server/questions/answerRoutes";
import { questionRoutes } from "@/server/questions/routes";
import { receiptRoutes } from "@/server/receipts/routes";
import { relayRoutes } from "@/server/relay/routes";
import { sessionRoutes } from "@/server/session/routes";
import { appRoutes } from "@/server/signin/appRoutes";
import { signInRoutes } from "@/server/signin/routes";
import { siteRoutes } from "@/server/site/routes";
import { teamRoutes } from "@/server/team/routes";
import { threadRoutes } from "@/server/threads/routes";
import { uploadRoutes } from "@/server/uploads/routes";
import { visitorRoutes } from "@/server/visitors/routes";
import { webhookRoutes } from "@/server/webhooks/routes";

const openApi = route({
  name: "GET /api/openapi.json",
  summary: "This description",
  limit: "read",
  by: anyone,
  answer: z.object({ openapi: z.string() }).loose(),
  isShared: true,
  handle: async ({ origin }): Promise<{ openapi: string }> => writeOpenApi(ROUTES, origin),
});

/** Every route under `/api`. */
export const ROUTES = [
  openApi,
  metricsRoute,
  ...healthRoutes,
  ...moderationRoutes,
  ...indexerRoutes,
  ...relayRoutes,
  ...passkeyRoutes,
  ...sessionRoutes,
  ...visitorRoutes,
  ...teamRoutes,
  ...uploadRoutes,
  ...peopleRoutes,
  ...contentRoutes,
  ...postRoutes,
  ...questionRoutes,
  ...answerRoutes,
  ...doorRoutes,
  ...doorHolderRoutes,
  ...threadRoutes,
  ...emailRoutes,
  ...feedRoutes,
  ...webhookRoutes,
  ...discountRoutes,
  ...siteRoutes,
  ...invitationRoutes,
  ...receiptRoutes,
  ...appRoutes,
  ...signInRoutes,
  ...connectionRoutes,
  ...demoRoutes,
  ...jobRoutes,
  ...checkoutRoutes,
  ...meRoutes,
];

declare module "@/lib/http/api" {
  interface Api {
    route: (typeof ROUTES)[number];
  }
}
