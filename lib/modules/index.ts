export * from "@/lib/modules/addressList";
export * from "@/lib/modules/factory";
export * from "@/lib/modules/host";
export * from "@/lib/modules/inspect";
export * from "@/lib/modules/ownership";
export * from "@/lib/modules/rates";
export * from "@/lib/modules/types";
