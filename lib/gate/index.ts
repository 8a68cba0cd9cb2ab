export * from "@/lib/gate/check";
export * from "@/lib/gate/guard";
export * from "@/lib/gate/memberFetch";
export * from "@/lib/gate/pass";
