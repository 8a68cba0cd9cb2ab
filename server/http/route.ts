// A route is declared once. Its checks, its part of OpenAPI and the browser's types come from that.
import { z } from "zod";

import { readJson } from "@/server/http/body";
import type { FormLimit } from "@/server/http/form";
import { LIMITS, type LimitName } from "@/server/http/limits";
import { Refusal } from "@/server/http/refusal";

export interface Call<Params = unknown> {
  request: Request;
  url: URL;
  /** The app's origin, by the name that the caller's page uses. */
  origin: string;
  params: Params;
  /** The answer's headers, for cookies. They are sent with a refusal too. */
  headers: Headers;
  /** For a body that is not JSON. Nothing of it is read until one of these is called. */
  readForm(limit: FormLimit): Promise<FormData>;
  readBytes(): Promise<Buffer<ArrayBuffer>>;
}

/** A kind of caller. `admit` says who is asking, or throws a `Refusal`. */
export interface Caller<Who, Params = unknown> {
  name: string;
  admit(call: Call<Params>): Promise<Who>;
}

export const anyone: Caller<undefined> = { name: "anyone", admit: async () => undefined };

type Shape = Record<string, z.ZodType>;
type Parsed<Fields extends Shape> = { [Name in keyof Fields]: z.output<Fields[Name]> };

/** A schema for JSON, or the media type of anything else. */
export type Payload = z.ZodType | `${string}/${string}`;

interface Declaration<Name, Params, Query, Body, Answer> {
  /** The method and the path, such as `GET /api/access/{id}`. */
  name: Name;
  summary: string;
  limit: LimitName;
  params?: Params;
  query?: Query;
  body?: Body;
  answer: Answer;
  /** Any site's page may read the answer. */
  isShared?: boolean;
}

export interface Route<
  Name = string,
  Body = Payload | undefined,
  Answer = Payload | "redirect",
> extends Declaration<Name, Shape, Shape, Body, Answer> {
  by: Pick<Caller<unknown>, "name">;
  run(call: Call<object>): Promise<unknown>;
}

/** `handle` is called once the path, the query, the caller and the JSON have passed, in that order. */
export function route<
  Name extends `${"GET" | "POST" | "PUT" | "DELETE"} /${string}`,
  Who,
  Answer extends Payload | "redirect",
  Params extends Shape = Record<never, never>,
  Query extends Shape = Record<never, never>,
  Body extends Payload | undefined = undefined,
>({
  handle,
  ...declared
}: Declaration<Name, Params, Query, Body, Answer> & {
  by: Caller<Who, NoInfer<Parsed<Params>>>;
  handle(
    call: Call<Parsed<Params>> & { query: Parsed<Query>; caller: Who; body: z.output<Body> },
  ): Promise<Response | (Answer extends z.ZodType ? z.output<Answer> : never)>;
}): Route<Name, Body, Answer> {
  const [readParams, readQuery] = [readerOf(declared.params), readerOf(declared.query)];
  async function run(raw: Call<object>): Promise<unknown> {
    const call = { ...raw, params: readParams(raw.params) };
    const query = readQuery(queryOf(raw.url));
    const caller = await declared.by.admit(call);
    const body =
      typeof declared.body === "object"
        ? await readJson(raw.request, declared.body, LIMITS[declared.limit].bodyBytes)
        : undefined;
    return handle({ ...call, query, caller, body: body as z.output<Body> });
  }
  return { ...declared, run };
}

function readerOf<Fields extends Shape>(fields?: Fields): (given: object) => Parsed<Fields> {
  const schema = z.object(fields);
  return (given) => {
    const { data, error } = schema.safeParse(given);
    if (error) throw new Refusal(400, error.issues[0]?.message ?? error.message);
    return data as Parsed<Fields>;
  };
}

/** A name that comes more than once has a list. */
function queryOf({ searchParams }: URL): object {
  return Object.fromEntries(
    [...new Set(searchParams.keys())].map((name) => {
      const values = searchParams.getAll(name);
      return [name, values.length > 1 ? values : values[0]];
    }),
  );
}
