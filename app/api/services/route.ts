import { route } from "@/lib/server/http/route";
import { findServices } from "@/lib/server/services";

export const dynamic = "force-dynamic";

export const GET = route("read", findServices);
