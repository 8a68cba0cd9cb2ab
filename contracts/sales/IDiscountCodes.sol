// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IDiscounts, ISeatDiscounts} from "../access/ISaleHelpers.sol";

/// @param role The only role that it works for, or 0 for every role that names this contract.
/// @param share Basis points off the price.
/// @param sum A further sum off each seat. A code with one must name its role, and works only while that role has the
/// currency that it had when the code was set.
/// @param expiresAt The first second at which it no longer works, or 0 for never.
/// @param uses How many more seats it is good for. 0 switches it off.
struct Discount {
    uint8 role;
    uint16 share;
    uint128 sum;
    uint40 expiresAt;
    uint32 uses;
}

/// @title Discount codes, each good once for an account
/// @notice A code is a private key, and the chain knows only its address. An order carries that address, then the
/// key's EIP-712 signature of `Redeem(uint256 accessId,address account)`, which is of no use to another account.
/// The addresses 1 to 255 are trials of those roles: they need no signature, so anyone can take one. A code
/// may follow a trial, and then comes off what the trial leaves.
/// A use is one seat: an order of more seats than there are uses left pays the whole price for the rest.
/// All of an access's codes and trials end when it changes hands.
interface IDiscountCodes is IDiscounts, ISeatDiscounts {
    event DiscountSet(uint256 indexed accessId, address indexed key, Discount discount);
    event DiscountUsed(uint256 indexed accessId, address indexed key, address indexed account, uint256 off);

    error InvalidDiscount(string field);
    /// @notice There is no such code for this role, or the order does not prove that the account knows it.
    error UnknownCode();
    error CodeExpired(uint256 expiredAt);
    error CodeUsedUp();
    error CodeAlreadyUsed(address account);

    /// @notice Holder only. Adds or replaces a code.
    function setDiscount(uint256 accessId, address key, Discount calldata discount) external;

    /// @notice All 0 for a code that this holder has not set, or whose sum is in another currency than its role.
    function getDiscount(uint256 accessId, address key) external view returns (Discount memory);

    /// @notice What `redeem` would take off the `price` of one seat for this account. It reverts as `redeem` would.
    function quote(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        bytes calldata code
    ) external view returns (uint256 off);

    /// @notice The same for `redeemSeats`, where `price` is for `quantity` seats.
    function quoteSeats(
        uint256 accessId,
        uint8 role,
        address account,
        uint256 price,
        uint16 quantity,
        bytes calldata code
    ) external view returns (uint256 off);
}
