import type { MetadataRoute } from "next";

import { getSettings } from "@/server/config/settings";

export const dynamic = "force-dynamic";

/** Google Calendar reads a feed only where robots may. */
const FEEDS = ["/api/access/*/calendar.ics", "/api/me/deadlines.ics"];

export default function robots(): MetadataRoute.Robots {
  return {
    rules: {
      userAgent: "*",
      allow: ["/", "/api/pictures/", "/api/access/*/picture", ...FEEDS],
      disallow: ["/api/", "/me$", "/email", "/passkey", "/signin", "/access/*/", "/access/*?"],
    },
    sitemap: `${getSettings().appOrigin}/sitemap.xml`,
  };
}
