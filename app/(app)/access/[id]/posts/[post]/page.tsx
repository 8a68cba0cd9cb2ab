import type { Metadata } from "next";
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";

import { readAccessId } from "@/app/access/[id]/readId";
import { PostPage } from "@/components/checkout/page/PostPage";
import { describePost } from "@/server/posts/describePost";

interface Props {
  params: Promise<{ id: string; post: string }>;
}

async function readPostId({ params }: Props): Promise<number> {
  const { post } = await params;
  return /^[1-9]\d{0,14}$/.test(post) ? Number(post) : notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const post = await describePost(
    await readAccessId(props),
    await readPostId(props),
    await headers(),
  );
  if (!post) return { title: "Post" };
  const card = { title: post.title, description: post.teaser };
  return { ...card, openGraph: { ...card, type: "article", images: "/card.png" } };
}

export default async function Page(props: Props): Promise<ReactNode> {
  return <PostPage accessId={await readAccessId(props)} id={await readPostId(props)} />;
}
