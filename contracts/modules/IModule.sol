// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice One charge on a payment.
/// @param recipient Who is credited with it.
/// @param additive True: the payer adds it on top. False: it comes out of what reaches the holder.
/// @param percent True: `amount` is in basis points (100 is 1%). False: it is a flat sum in `currency`.
/// @param currency The only currency in which a flat fee applies. Ignored for a percentage.
struct Fee {
    address recipient;
    bool additive;
    bool percent;
    address currency;
    uint96 amount;
}

/// @title A module that decides who may come in
/// @notice Found through ERC-165. Hosts ask on the way in only, so a gate never blocks an exit.
interface IGateModule {
    /// @notice Whether `account` may enter. A revert counts as no.
    /// @param host The contract that asks.
    /// @param hostId The access or the backed NFT, or 0 for a pool.
    function allows(address host, uint256 hostId, address account) external view returns (bool);
}

/// @title A module that charges fees on payments
/// @notice Found through ERC-165. The registry copies the answer when someone joins, and settles from its copy.
interface IFeeModule {
    /// @notice At most 8 fees, in the order in which they apply.
    function fees(address host, uint256 hostId) external view returns (Fee[] memory);
}

/// @title A fee module that can say that its fees will never change
/// @notice Found through ERC-165. The registry asks at the first payment after an access's modules or fees have
/// changed. If all of its fee modules say yes, it charges its copy from then on, and payments are cheaper.
interface IFreezable {
    function isFrozen() external view returns (bool);
}
