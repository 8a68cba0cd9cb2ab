import { encodeFunctionData } from "viem";

import { argsOf } from "./shapes";
import { signPermit, withoutAllowance } from "./signatures";

export function multicalls(world) {
  const { registry, dollar } = world;
  const encode = async (call, cost) =>
    encodeFunctionData({
      abi: registry.abi,
      functionName: call.fn,
      args: await argsOf(call, cost),
    });

  /** The books enter each call in turn, and a refusal of one is a refusal of all. */
  const multicall = (parts) => ({
    ...parts.at(-1),
    ...{ fn: "multicall", args: parts.map(({ fn, args }) => [fn, args]) },
    enter: (books) => parts.forEach((part) => part.enter(books)),
    sign: async (cost) => [await Promise.all(parts.map((part) => encode(part, cost)))],
  });

  const permitFor = ({ from }) => ({
    ...{ from, fn: "usePermit", accessId: null, args: [], enter() {} },
    sign: async (cost) => [dollar.address, registry.address, await signPermit(world, from, cost)],
    around: withoutAllowance(world, from, dollar),
  });

  return {
    multicall,
    usePermit: permitFor,
    /** A payment in the demo's dollar, which nothing but its permit allows. */
    permitted(call) {
      const permit = permitFor(call);
      return { ...multicall([permit, call]), around: permit.around };
    },
  };
}
