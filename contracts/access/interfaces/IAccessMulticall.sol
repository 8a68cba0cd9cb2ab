// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Permit} from "../AccessTypes.sol";

/// @title Several calls in one transaction, for a wallet that can't batch
interface IAccessMulticall {
    /// @notice Makes these calls to the registry in order, as the caller. If one reverts, all do. None can bring ETH.
    /// @dev It can be a signed call, in which only `setStandingOrder` may follow a call that costs anything.
    function multicall(bytes[] calldata calls) external returns (bytes[] memory results);

    /// @notice Hands the caller's ERC-2612 signature to the token. Reverts unless `spender` may then take its value,
    /// which is also so if someone else has submitted it first.
    function usePermit(address token, address spender, Permit calldata permit) external;
}
