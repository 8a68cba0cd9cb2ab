import { z } from "zod";

import { MAX_ROLE_ID } from "@/lib/access/types";
import { findBookedRoles } from "@/lib/content/content";
import { listOf } from "@/lib/http/schemas";
import { EVERY_ROLE, isFor, MAX_POST_LENGTHS } from "@/lib/posts/posts";
import { postSchema, postSummarySchema } from "@/lib/posts/schemas";
import { atAccess } from "@/server/access/params";
import { getSettings } from "@/server/config/settings";
import { fromDatabase, withQueue } from "@/server/db/database";
import { requireService } from "@/server/health/services";
import { lineOf, textOf } from "@/server/http/fields";
import { countParam, wholeParam } from "@/server/http/params";
import { anyone, type Call, route } from "@/server/http/route";
import {
  addPost,
  deletePost,
  editPost,
  findPost,
  listPosts,
  mailPost,
  type StoredPost,
  summarise,
} from "@/server/posts/posts";
import { findAccount } from "@/server/session/session";
import { may, withRight } from "@/server/team/rights";
import { readHolderScope, readNow } from "@/server/visitors/standing";
import { anyVisitor } from "@/server/visitors/visitor";

const atPost = {
  ...atAccess,
  post: wholeParam(1, Number.MAX_SAFE_INTEGER, "A post's id is a whole number, such as 1."),
};

const postBody = z.object({
  title: lineOf(MAX_POST_LENGTHS.title).refine(Boolean, "Give the post a title."),
  /** It is public, so it is never taken from the text. */
  teaser: lineOf(MAX_POST_LENGTHS.teaser).default(""),
  markdown: textOf(MAX_POST_LENGTHS.markdown),
  roles: z.array(z.int().min(EVERY_ROLE).max(MAX_ROLE_ID)).max(MAX_ROLE_ID).default([]),
});

const byEditor = withRight("content");
const postId = z.object({ id: z.int() });

async function mayRead(call: Call<{ id: bigint }>, post: StoredPost): Promise<boolean> {
  if (post.roles.length === 0) return true;
  if (!(await findAccount(call))) return false;
  const visitor = await anyVisitor.admit(call);
  return isFor(post, findBookedRoles(visitor.holdings, await readNow())) || may(visitor, "content");
}

export const postRoutes = [
  route({
    name: "GET /api/access/{id}/posts",
    summary: "Titles and teasers, newest first. Pages count from 1",
    limit: "read",
    by: anyone,
    params: atAccess,
    query: { page: countParam("page", 1_000_000) },
    answer: listOf(postSummarySchema).extend({ hasNext: z.boolean() }),
    async handle({ params, query: { page = 1 } }) {
      const scope = await readHolderScope(params.id);
      return fromDatabase((db) => listPosts(db, scope, page - 1));
    },
  }),
  route({
    name: "POST /api/access/{id}/posts",
    summary: "Publishes a post, for some roles or, with none, for everyone",
    limit: "post",
    by: byEditor,
    params: atAccess,
    body: postBody,
    answer: postId,
    handle: async ({ caller: { scope }, body }) => ({
      id: await fromDatabase((db) => addPost(db, scope, body, getSettings().storageLimit)),
    }),
  }),
  route({
    name: "GET /api/access/{id}/posts/{post}",
    summary: "A post, with its text for those who may read it",
    limit: "read",
    by: anyone,
    params: atPost,
    answer: postSchema,
    async handle(call) {
      const scope = await readHolderScope(call.params.id);
      const post = await fromDatabase((db) => findPost(db, scope, call.params.post));
      return {
        ...summarise(post),
        ...((await mayRead(call, post)) && { markdown: post.markdown }),
      };
    },
  }),
  route({
    name: "PUT /api/access/{id}/posts/{post}",
    summary: "Replaces a post. It keeps its date",
    limit: "post",
    by: byEditor,
    params: atPost,
    body: postBody,
    answer: postId,
    async handle({ caller: { scope }, params: { post: id }, body }) {
      await fromDatabase((db) => editPost(db, scope, { ...body, id }, getSettings().storageLimit));
      return { id };
    },
  }),
  route({
    name: "DELETE /api/access/{id}/posts/{post}",
    summary: "Deletes a post, and stops its mailing",
    limit: "edit",
    by: byEditor,
    params: atPost,
    answer: postId,
    async handle({ caller: { scope }, params: { post: id } }) {
      await fromDatabase((db) => deletePost(db, scope, id));
      return { id };
    },
  }),
  route({
    name: "POST /api/access/{id}/posts/{post}/mail",
    summary: "Mails it to the current members whom it is for, once",
    limit: "edit",
    by: byEditor,
    params: atPost,
    answer: postId,
    async handle({ caller: { scope }, params: { post: id } }) {
      await requireService("mail");
      await withQueue((tx) => mailPost(tx, scope, id));
      return { id };
    },
  }),
];
