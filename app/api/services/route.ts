import { findServices } from "@/server/health/services";
import { route } from "@/server/http/route";

export const dynamic = "force-dynamic";

export const GET = route("read", findServices);
