import { ROUTES } from "@/server/api/routes";
import { dispatch } from "@/server/http/dispatch";

export const dynamic = "force-dynamic";

async function handle(
  request: Request,
  { params }: { params: Promise<{ path: string[] }> },
): Promise<Response> {
  return dispatch(ROUTES, request, ["api", ...(await params).path]);
}

export {
  handle as DELETE,
  handle as GET,
  handle as OPTIONS,
  handle as PATCH,
  handle as POST,
  handle as PUT,
};
