export { checkAccess, type AccessCheck } from "@/lib/guard/check";
export { createGuard, type Guard, type GuardOptions, type Member } from "@/lib/guard/guard";
export { createMemberFetch } from "@/lib/guard/memberFetch";
export {
  DOOR_AUDIENCE,
  getPassTypedData,
  signPass,
  encodePass,
  verifyPass,
  type Pass,
  type PassFault,
  type PassScope,
  type PassVerdict,
} from "@/lib/guard/pass";
