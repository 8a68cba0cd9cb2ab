import { openRelease } from "@/test/release/openRelease";

/** Every release that people may still run. Each test here and in e2e/release runs for all of them. */
export const RELEASES = await Promise.all([1, 2].map(openRelease));
