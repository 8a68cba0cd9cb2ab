export * from "@/lib/gate/check";
export * from "@/lib/gate/pass";
