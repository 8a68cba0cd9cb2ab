export { checkAccess, type AccessCheck } from "@/lib/gate/check";
export { createGuard, type Guard, type GuardOptions, type Member } from "@/lib/gate/guard";
export { createMemberFetch } from "@/lib/gate/memberFetch";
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
} from "@/lib/gate/pass";
