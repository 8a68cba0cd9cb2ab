import { serve } from "@/server/http/serve";
import { discoveryRoute } from "@/server/signin/routes";

export const dynamic = "force-dynamic";

export const GET = (request: Request): Promise<Response> => serve(discoveryRoute, request);
