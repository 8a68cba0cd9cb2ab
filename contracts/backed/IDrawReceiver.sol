// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A contract that wants to hear of the draws paid to it
/// @notice Found through ERC-165. A recipient that does not declare it is paid and not called.
interface IDrawReceiver {
    /// @notice Called after `amount` has arrived. Reverting, or returning anything else, undoes the draw.
    /// @dev Anyone can call this, so check that `msg.sender` is the BackedNFT that you trust, and check `currency`.
    /// @return This function's selector.
    function onDrawReceived(
        uint256 tokenId,
        address accessor,
        address currency,
        uint256 amount,
        bytes calldata data
    ) external returns (bytes4);
}
