export * from "@/lib/guard/check";
export * from "@/lib/guard/guard";
export * from "@/lib/guard/memberFetch";
export * from "@/lib/guard/pass";
