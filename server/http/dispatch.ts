import type { Route } from "@/server/http/route";
import { serve } from "@/server/http/serve";

/** The values of a route's `{name}`s in a path's segments, if it matches. `{path}` takes the rest. */
function match({ name }: Route, segments: readonly string[]): object | undefined {
  const parts = name.split("/").slice(1);
  const params: Record<string, unknown> = {};
  for (const [index, part] of parts.entries()) {
    if (index >= segments.length) return undefined;
    if (part === "{path}") return { ...params, path: segments.slice(index) };
    if (part.startsWith("{")) params[part.slice(1, -1)] = segments[index];
    else if (part !== segments[index]) return undefined;
  }
  return parts.length === segments.length ? params : undefined;
}

const methodOf = ({ name }: Route): string => name.slice(0, name.indexOf(" "));

export function findRoute(
  routes: readonly Route[],
  method: string,
  segments: readonly string[],
): Route | undefined {
  const wanted = method === "HEAD" ? "GET" : method;
  return routes.find((route) => methodOf(route) === wanted && match(route, segments));
}

/** Serves a request by the route that its method and path name. */
export async function dispatch(
  routes: readonly Route[],
  request: Request,
  segments: readonly string[],
): Promise<Response> {
  const route = findRoute(routes, request.method, segments);
  if (route) return serve(route, request, match(route, segments));

  const methods = routes.filter((one) => match(one, segments)).map(methodOf);
  if (methods.length === 0)
    return Response.json({ error: "There is no such route." }, { status: 404 });
  const allow = [...methods, ...(methods.includes("GET") ? ["HEAD"] : []), "OPTIONS"]
    .sort()
    .join(", ");
  if (request.method === "OPTIONS") return new Response(null, { status: 204, headers: { allow } });
  return Response.json(
    { error: `This route takes ${allow}.` },
    { status: 405, headers: { allow } },
  );
}
