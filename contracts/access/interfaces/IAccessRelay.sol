// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Funding, NonceState, SignedCall} from "../RelayTypes.sol";

/// @title Signed calls
/// @notice A registry that declares this interface also has several connections for an account, options and hand-overs.
/// Signatures are EIP-712's, by a key or by ERC-1271. Calls and hand-overs share each account's nonces.
interface IAccessRelay {
    /// @notice Makes any call to the registry as `call.account`, then takes what it cost from the payer.
    /// Whatever the call pays out or refunds goes to the account, never to the payer or the sender.
    /// @dev A call in ETH must bring `call.maxCost`. The change goes back to the sender.
    /// A third payer can stop the call by cancelling its nonce as their own. Their signature of the call spends that
    /// nonce, and their ERC-3009 authorisation does not.
    /// @param signature The account's. Not needed if the account is the sender.
    /// @return result What the call returned.
    function relay(
        SignedCall calldata call,
        bytes calldata signature,
        Funding calldata funding
    ) external payable returns (bytes memory result);

    /// @notice Voids whatever the caller has signed with this nonce. Reverts if it was used first.
    function cancelNonce(uint256 nonce) external;

    /// @notice Whether a signature with this nonce can still work.
    function nonceState(address signer, uint256 nonce) external view returns (NonceState);
}
