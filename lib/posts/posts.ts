export const MAX_POST_LENGTHS = { title: 200, teaser: 500, markdown: 100_000 } as const;

export const POSTS_PAGE_SIZE = 10;

/** Among a post's roles, this stands for all of them, also those that are added later. */
export const EVERY_ROLE = 0;

/** Whether a member in these roles is among those whom a post is for. */
export function isFor(post: { roles: readonly number[] }, roles: readonly number[]): boolean {
  const isOpen = post.roles.length === 0 || post.roles.includes(EVERY_ROLE);
  return roles.some((role) => isOpen || post.roles.includes(role));
}

export function postPath(accessId: bigint | string, post: number): string {
  return `/access/${accessId}/posts/${post}`;
}
