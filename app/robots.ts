import type { MetadataRoute } from "next";

import { getSettings } from "@/lib/server/settings";

export const dynamic = "force-dynamic";

export default function robots(): MetadataRoute.Robots {
  return {
    rules: {
      userAgent: "*",
      allow: ["/", "/api/pictures/", "/api/access/*/picture"],
      disallow: ["/api/", "/me$", "/email", "/passkey", "/access/*/", "/access/*?"],
    },
    sitemap: `${getSettings().appOrigin}/sitemap.xml`,
  };
}
