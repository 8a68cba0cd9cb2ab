import { eventRoutes } from "@/server/events/routes";
import { stayRoutes } from "@/server/stays/routes";

export const jobRoutes = [...stayRoutes, ...eventRoutes];
