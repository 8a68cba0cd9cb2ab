import { z } from "zod";

import { address } from "@/lib/http/schemas";

export const appSchema = z.object({
  clientId: z.string(),
  name: z.string(),
  redirectUris: z.array(z.string()),
  /** Those that it lets in. None: any. */
  roles: z.array(z.int()),
});
export type App = z.infer<typeof appSchema>;

export const credentialsSchema = z.object({ clientId: z.string(), clientSecret: z.string() });
export type Credentials = z.infer<typeof credentialsSchema>;

/** What a member lets an app know, beside their account and their roles. */
export const sharingSchema = z.object({ sharesName: z.boolean(), sharesEmail: z.boolean() });
export type Sharing = z.infer<typeof sharingSchema>;

/** An app's wish to have someone signed in. */
export const signInRequestSchema = z.object({
  accessId: z.string(),
  appName: z.string(),
  roles: z.array(z.int()),
  /** Where the member is sent afterwards. */
  destination: z.string(),
  /** Null unless this browser has signed in, and as lately as the app demands. */
  visitor: z
    .object({
      account: address,
      isMember: z.boolean(),
      hasAgreed: z.boolean(),
      /** Each is null unless the app asks for it, and the member has one to give. */
      name: z.string().nullable(),
      email: z.string().nullable(),
    })
    .nullable(),
});
export type SignInRequest = z.infer<typeof signInRequestSchema>;
