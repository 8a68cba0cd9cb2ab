// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action, Terms} from "../../trust/TrustTypes.sol";
import {
    AccessInfo,
    ConnectionInfo,
    Offer,
    Preview,
    ProofSet,
    RoleInfo,
    RosterEntry,
    Standing
} from "../AccessTypes.sol";

/// @title What the registry tells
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

    /// @notice What joining takes now, and the hash that names it. Asks the fee modules, and reverts if one fails.
    function getOffer(uint256 accessId, uint8 role) external view returns (Offer memory);

    /// @notice An account's request or connection. Calls no module, proof or model.
    function getConnection(uint256 accessId, address account) external view returns (ConnectionInfo memory);

    /// @notice All that a door needs to answer and to explain a no, from one block.
    function getStanding(uint256 accessId, address account) external view returns (Standing memory);

    /// @notice What `Settle`, `Leave` or `Remove` would do at `time`, whoever asks.
    function preview(
        uint256 accessId,
        address account,
        Action action,
        uint40 time
    ) external view returns (Preview memory);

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

    /// @notice Accounts that have ever asked or joined, in the order in which they first did. Places never change.
    function getRoster(uint256 accessId, uint256 offset, uint256 limit) external view returns (RosterEntry[] memory);

    /// @notice The open connections among `limit` places of the roster, from `offset`.
    /// @return accounts Their addresses, as integers. A page can be empty without being the last.
    /// @return next The offset of the next page, or 0 after the last.
    function getConnectionsPage(
        uint256 accessId,
        uint256 offset,
        uint256 limit
    ) external view returns (uint256[] memory accounts, uint256 next);

    /// @notice Settled earnings, in each currency that the access's roles use or have used.
    function earningsOf(uint256 accessId) external view returns (address[] memory currencies, uint256[] memory amounts);

    /// @notice What `account` can withdraw with `withdrawCredit`.
    function creditOf(address account, address currency) external view returns (uint256);
}
