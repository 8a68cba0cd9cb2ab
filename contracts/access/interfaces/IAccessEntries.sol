// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {HandOver} from "../SaleTypes.sol";

/// @title Coming in without a payment: requests and hand-overs
interface IAccessEntries {
    /// @notice The account or the holder only. Drops the account's request and invitations, as `disconnect` does, but
    /// reverts if the account has joined meanwhile, so it never ends a connection or moves money.
    function dropRequest(uint256 accessId, address account) external;

    /// @notice Takes seats that their member has signed away, as the caller's connection `number`. The caller must pass
    /// the entry checks of the terms that the seats pinned. Held money and any refund go with the seats.
    /// @param signature The member's, of `offer`. `cancelNonce` takes it back.
    /// @param claim Unless the caller is `offer.to`: that key's signature, which names the caller.
    function acceptHandOver(
        HandOver calldata offer,
        bytes calldata signature,
        bytes calldata claim,
        uint8 number
    ) external;
}
