// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Terms} from "../../trust/TrustTypes.sol";
import {AccessInfo, Offer, ProofSet, RoleInfo} from "../AccessTypes.sol";
import {Options, OptionsOfRole} from "../SaleTypes.sol";

/// @title What the registry tells of an access
/// @notice Enough to show an access and to use it, with no indexer.
interface IAccessViews {
    /// @notice The highest id minted so far.
    function accessCount() external view returns (uint256);

    /// @notice The holder, settings and counts. Reverts for an access that does not exist.
    function getAccess(uint256 accessId) external view returns (AccessInfo memory);

    /// @notice Every role, retired ones too, by id.
    function getRoles(uint256 accessId) external view returns (RoleInfo[] memory);

    /// @notice One version of a role's terms and proofs, such as a connection has pinned.
    function getTerms(
        uint256 accessId,
        uint8 role,
        uint24 version
    ) external view returns (Terms memory, ProofSet memory);

    /// @notice One version of a role's options. Tickets follow the date of the role's newest version.
    /// `cancelledAt` is when the role's event was cancelled, or 0.
    function getOptions(
        uint256 accessId,
        uint8 role,
        uint24 version
    ) external view returns (Options memory options, uint40 cancelledAt);

    /// @notice The newest options of each role that has any, by rising id.
    function getRoleOptions(uint256 accessId) external view returns (OptionsOfRole[] memory);

    /// @notice What joining with one seat takes now, and the hash that names it. Asks the fee modules, and reverts if one fails.
    function getOffer(uint256 accessId, uint8 role) external view returns (Offer memory);

    /// @notice Which of the role's proofs `account` passes, and what each one found (1 or 0 for a yes or a no).
    function checkProofs(
        uint256 accessId,
        address account,
        uint8 role
    ) external view returns (bool ok, bool[] memory passed, uint256[] memory found);

    /// @notice The first gate module that refuses `account`, or the zero address.
    function refusingModule(uint256 accessId, address account) external view returns (address);

    /// @notice For each account, the roles that it is invited to: bit n stands for role n.
    function invitationsOf(uint256 accessId, address[] calldata accounts) external view returns (uint256[] memory);

    /// @notice Settled earnings, in each currency that the access's roles use or have used.
    function earningsOf(uint256 accessId) external view returns (address[] memory currencies, uint256[] memory amounts);

    /// @notice What `account` can withdraw with `withdrawCredit`.
    function creditOf(address account, address currency) external view returns (uint256);

    /// @notice The part of an operator's bond that is not reserved.
    function bondOf(address agent, address currency) external view returns (uint256);
}
