// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action} from "../../trust/TrustTypes.sol";
import {Binding, ConnectionInfo, Holding, Preview, RosterEntry, RosterRow, Standing} from "../AccessTypes.sol";
import {ConnectionId} from "../ConnectionId.sol";

/// @title What the registry tells of connections
interface IConnectionViews {
    /// @notice Each connection number that the account has used, in order, with what it holds now.
    function getHoldings(uint256 accessId, address account) external view returns (Holding[] memory);

    /// @notice An account's request or first connection. Calls no module, proof or model.
    function getConnection(uint256 accessId, address account) external view returns (ConnectionInfo memory info);

    /// @notice All that a door needs to answer and to explain a no, from one block. It is about the first connection
    /// that lets the account in or, if none does, the first that is live, or else the account's first.
    function getStanding(uint256 accessId, address account) external view returns (Standing memory);

    /// @notice What `Settle`, `Leave` or `Remove` would do at `time`, whoever asks.
    function previewConnection(
        uint256 accessId,
        ConnectionId connectionId,
        Action action,
        uint40 time
    ) external view returns (Preview memory);

    /// @notice `previewConnection` for the account's first connection.
    function preview(
        uint256 accessId,
        address account,
        Action action,
        uint40 time
    ) external view returns (Preview memory result);

    /// @notice What would come off the price if a connection were switched at `time` to one seat of `role`.
    /// @return dearer False unless the connection is live then, and `role` is a dearer plan in its currency.
    /// @return credit What its unused time counts for.
    function previewPlanChange(
        uint256 accessId,
        ConnectionId connectionId,
        uint8 role,
        uint40 time
    ) external view returns (bool dearer, uint256 credit);

    /// @notice Every connection id that was ever used, in the order in which it first was. Places never change.
    function getRosterRows(uint256 accessId, uint256 offset, uint256 limit) external view returns (RosterRow[] memory);

    /// @notice `getRosterRows` without the ids. An account appears once for each connection number that it has used.
    function getRoster(uint256 accessId, uint256 offset, uint256 limit) external view returns (RosterEntry[] memory);

    /// @notice The open connections among `limit` places of the roster, from `offset`.
    /// @return accounts Their addresses, as integers. A page can be empty without being the last.
    /// @return next The offset of the next page, or 0 after the last.
    function getConnectionsPage(
        uint256 accessId,
        uint256 offset,
        uint256 limit
    ) external view returns (uint256[] memory accounts, uint256 next);

    /// @notice What stands in the way of unwrapping, among `limit` places of the roster, from `offset`.
    function getBinding(uint256 accessId, uint256 offset, uint256 limit) external view returns (Binding memory);
}
